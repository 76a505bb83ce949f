#include "sim/plan/setup.h"

#include "config/json.h"
#include "sim/hash.h"
#include "sim/times.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

/* The stream after those of all LPs. */
#define SETUP_STREAM UINT64_MAX

struct block {
    struct list link;
    max_align_t memory[];
};

struct input_file {
    struct list link;
    struct json_file json;
    char path[];
};

static struct input_file *file_at(const struct list *link)
{
    return CONTAINER_OF(link, struct input_file, link);
}

static const struct error *first_file_error(const rti_sim_setup *setup)
{
    LIST_EACH (link, &setup->files)
        if (json_failed(&file_at(link)->json))
            return &file_at(link)->json.error;
    return NULL;
}

bool rti_sim_is_refused(const rti_sim_setup *setup)
{
    return setup->refusal.status || first_file_error(setup);
}

void rti_sim_refuse(rti_sim_setup *setup, const char *format, ...)
{
    if (rti_sim_is_refused(setup))
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(setup->refusal.text, sizeof setup->refusal.text, format, arguments);
    va_end(arguments);
    setup->refusal.status = RTI_INVALID_ARGUMENT;
}

static void refuse_for_memory(rti_sim_setup *setup)
{
    if (!rti_sim_is_refused(setup))
        error_no_memory(&setup->refusal);
}

bool rti_sim_is_set(const rti_sim_setup *setup, const char *parameter)
{
    size_t length = strlen(parameter);
    for (size_t i = 0; i < setup->settings->count; i++) {
        const char *setting = setup->settings->items[i];
        if (strncmp(setting, parameter, length) == 0 && setting[length] == '=')
            return true;
    }
    return false;
}

void rti_sim_set_lps(rti_sim_setup *setup, uint32_t count)
{
    setup->lps = count;
}

static bool check_delay(rti_sim_setup *setup, const char *what, double delay)
{
    bool is_valid = delay >= 0 && isfinite(delay);
    if (!is_valid)
        rti_sim_refuse(setup, "%s must be finite and not negative, but is %s", what,
                       exactly(delay).text);
    return is_valid;
}

void rti_sim_set_lookahead(rti_sim_setup *setup, double lookahead)
{
    if (check_delay(setup, "the model's lookahead", lookahead))
        setup->links.lookahead = lookahead + 0.0;
}

void rti_sim_link(rti_sim_setup *setup, uint32_t from, uint32_t to, double delay)
{
    if (check_delay(setup, "the delay of a link", delay) &&
        !links_add(&setup->links, (struct lp_link){from, to, delay + 0.0}))
        refuse_for_memory(setup);
}

void rti_sim_set_until(rti_sim_setup *setup, double until)
{
    if (until >= 0)
        setup->until = until + 0.0;
    else
        rti_sim_refuse(setup, "the model's end time must not be %s", exactly(until).text);
}

void rti_sim_set_step(rti_sim_setup *setup, double step)
{
    if (step >= 0 && isfinite(step))
        setup->step = step + 0.0;
    else
        rti_sim_refuse(setup, "the model's step must not be %s", exactly(step).text);
}

void rti_sim_set_stop(rti_sim_setup *setup, rti_sim_predicate *predicate, const char *const *inputs,
                      bool is_stable)
{
    setup->stop = (struct model_stop){predicate, inputs, is_stable};
}

rti_random *rti_sim_random(rti_sim_setup *setup)
{
    return &setup->random;
}

void *rti_sim_allocate(rti_sim_setup *setup, size_t count, size_t size)
{
    struct block *block = NULL;
    if (size == 0 || count <= (PTRDIFF_MAX - sizeof *block) / size)
        block = calloc(1, sizeof *block + count * size);
    if (!block) {
        refuse_for_memory(setup);
        return NULL;
    }
    list_append(&setup->blocks, &block->link);
    return block->memory;
}

static const char *copy_text(rti_sim_setup *setup, const char *text)
{
    size_t size = strlen(text) + 1;
    char *copy = rti_sim_allocate(setup, size, 1);
    return copy ? memcpy(copy, text, size) : NULL;
}

uint32_t rti_sim_add_measure(rti_sim_setup *setup, const char *name, const char *help,
                             rti_measure_kind kind)
{
    uint32_t index = (uint32_t)setup->model->measure_count;
    rti_sim_measure measure = {copy_text(setup, name ? name : ""),
                               help ? copy_text(setup, help) : NULL, kind};
    if (!rti_sim_is_refused(setup))
        model_add_measure(setup->model, measure, &setup->refusal);
    return index;
}

FILE *rti_sim_answer(rti_sim_setup *setup)
{
    struct answer *answer = &setup->answer;
    if (!answer->stream)
        answer->stream = open_memstream(&answer->text, &answer->size);
    if (!answer->stream)
        refuse_for_memory(setup);
    return answer->stream;
}

static void close_answer(rti_sim_setup *setup)
{
    struct answer *answer = &setup->answer;
    if (!answer->stream)
        return;
    bool is_cut_short = ferror(answer->stream);
    if (fclose(answer->stream) != 0 || is_cut_short || !answer->text)
        refuse_for_memory(setup);
    answer->stream = NULL;
}

static struct input_file *add_file(rti_sim_setup *setup, const char *path)
{
    struct input_file *file = rti_sim_allocate(setup, 1, sizeof *file + strlen(path) + 1);
    if (file) {
        memcpy(file->path, path, strlen(path) + 1);
        list_append(&setup->files, &file->link);
    }
    return file;
}

rti_json rti_sim_read_json(rti_sim_setup *setup, const char *path)
{
    if (!path || !*path) {
        rti_sim_refuse(setup, "the model needs the name of an input file");
        return (rti_json){0};
    }
    struct input_file *file = add_file(setup, path);
    if (!file)
        return (rti_json){0};
    return (rti_json){&file->json, json_open(&file->json, file->path).node};
}

rti_json rti_sim_parse_json(rti_sim_setup *setup, const char *name, const char *text)
{
    if (!name || !*name || !text) {
        rti_sim_refuse(setup, "rti_sim_parse_json() needs a name and a text");
        return (rti_json){0};
    }
    struct input_file *file = add_file(setup, name);
    if (!file)
        return (rti_json){0};
    return (rti_json){&file->json, json_open_text(&file->json, file->path, text).node};
}

static void check_shape(rti_sim_setup *setup)
{
    if (setup->lps == 0 && !setup->answer.text)
        rti_sim_refuse(setup, "the model has no LPs; give it .lps, or call rti_sim_set_lps()");
    for (size_t i = 0; i < setup->links.count; i++) {
        const struct lp_link *link = &setup->links.items[i];
        if (link->from >= setup->lps || link->to >= setup->lps)
            rti_sim_refuse(setup, "the model links LP %u to LP %u, but its LPs are 0 to %u",
                           link->from, link->to, setup->lps - 1);
    }
    if (!rti_sim_is_refused(setup) && !links_seal(&setup->links, setup->lps))
        refuse_for_memory(setup);
}

rti_status setup_configure(rti_sim_setup *setup, struct model *model, const struct words *settings,
                           uint64_t seed, struct error *error)
{
    *setup = (rti_sim_setup){.lps = model->given.lps, .model = model, .settings = settings};
    list_init(&setup->blocks);
    list_init(&setup->files);
    random_seed(&setup->random, seed, SETUP_STREAM);
    rti_sim_set_lookahead(setup, model->given.lookahead);
    rti_sim_set_step(setup, model->given.step);
    rti_sim_set_until(setup, model->given.until == 0 ? INFINITY : model->given.until);
    if (model->given.configure)
        model->given.configure(setup);
    close_answer(setup);
    check_shape(setup);

    const struct error *file_error = first_file_error(setup);
    if (file_error && !setup->refusal.status)
        return error_set(error, BAD_INPUT_FILE, "%s", file_error->text);
    *error = setup->refusal;
    return error->status;
}

uint64_t setup_hash_files(const rti_sim_setup *setup, uint64_t hash)
{
    LIST_EACH (link, &setup->files)
        hash = hash_text(hash, file_at(link)->json.text);
    return hash;
}

bool setup_has_read(const rti_sim_setup *setup, const char *path)
{
    LIST_EACH (link, &setup->files)
        if (strcmp(file_at(link)->path, path) == 0)
            return true;
    return false;
}

void setup_free(rti_sim_setup *setup)
{
    if (!setup->blocks.next)
        return;
    LIST_EACH (link, &setup->files)
        json_close(&file_at(link)->json);
    LIST_EACH (link, &setup->blocks)
        free(CONTAINER_OF(link, struct block, link));
    free(setup->answer.text);
    links_free(&setup->links);
}
