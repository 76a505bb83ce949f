#include "sim/plan/model.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_NAME = 64 };

static rti_status copy_struct(void *to, size_t to_size, const void *from, size_t from_size,
                              struct error *error)
{
    for (size_t i = to_size; i < from_size; i++)
        if (((const char *)from)[i])
            return error_set(error, RTI_INVALID_ARGUMENT,
                             "the model uses a field from a later release; update librti-sim");
    memcpy(to, from, from_size < to_size ? from_size : to_size);
    return RTI_OK;
}

/* Every kind of entry starts with its name. */
static const char *name_at(const void *table, size_t entry_size, size_t index)
{
    const char *name = NULL;
    if (table)
        memcpy(&name, (const char *)table + index * entry_size, sizeof name);
    return name;
}

static rti_status check_name(const char *what, const char *name, struct error *error)
{
    size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");
    if (length == 0 || length > LONGEST_NAME || name[length])
        return error_set(error, RTI_INVALID_ARGUMENT,
                         "the name of %s '%.100s' must be 1 to %d letters, digits and underscores",
                         what, name, LONGEST_NAME);
    return RTI_OK;
}

/* Checks a name that is to follow `count` entries of a table. */
static rti_status check_new_name(const char *what, const char *name, const void *table,
                                 size_t entry_size, size_t count, struct error *error)
{
    if (check_name(what, name, error))
        return error->status;
    for (size_t i = 0; i < count; i++)
        if (strcmp(name, name_at(table, entry_size, i)) == 0)
            return error_set(error, RTI_INVALID_ARGUMENT, "the model has the %s '%s' twice", what,
                             name);
    return RTI_OK;
}

static rti_status count_names(const char *what, const void *table, size_t entry_size, size_t *count,
                              struct error *error)
{
    *count = 0;
    for (const char *name; (name = name_at(table, entry_size, *count)); ++*count)
        if (check_new_name(what, name, table, entry_size, *count, error))
            return error->status;
    return RTI_OK;
}

/* The copy ends with a zeroed entry. NULL on failure. */
static void *copy_table(const char *what, const void *table, size_t given_size, size_t our_size,
                        size_t *count, struct error *error)
{
    if (count_names(what, table, given_size, count, error))
        return NULL;
    char *copy = calloc(*count + 1, our_size);
    if (!copy)
        error_no_memory(error);
    for (size_t i = 0; copy && i < *count; i++) {
        if (copy_struct(copy + i * our_size, our_size, (const char *)table + i * given_size,
                        given_size, error)) {
            free(copy);
            copy = NULL;
        }
    }
    return copy;
}

static rti_status check_kind(const rti_sim_measure *measure, struct error *error)
{
    if ((unsigned)measure->kind > RTI_MEASURE_MAXIMUM)
        return error_set(error, RTI_INVALID_ARGUMENT, "measure '%s' is of no known kind",
                         measure->name);
    return RTI_OK;
}

static rti_status check_entries(const struct model *model, struct error *error)
{
    for (const rti_sim_parameter *entry = model->parameters; entry->name; entry++) {
        if (!!entry->real + !!entry->integer + !!entry->flag + !!entry->text != 1)
            return error_set(error, RTI_INVALID_ARGUMENT,
                             "parameter '%s' needs just one of .real, .integer, .flag and .text",
                             entry->name);
        if (!(entry->least <= entry->most))
            return error_set(error, RTI_INVALID_ARGUMENT,
                             "parameter '%s' has .least above .most; for no upper end, give "
                             ".most = INFINITY",
                             entry->name);
    }
    for (const rti_sim_measure *entry = model->measures; entry->name; entry++)
        if (check_kind(entry, error))
            return error->status;
    return RTI_OK;
}

rti_status model_adopt(struct model *model, const rti_sim_model *given, struct struct_sizes sizes,
                       struct error *error)
{
    *model = (struct model){0};
    if (given && copy_struct(&model->given, sizeof model->given, given, sizes.model, error))
        return error->status;
    rti_sim_model *copy = &model->given;
    if (!copy->name || !copy->handle)
        return error_set(error, RTI_INVALID_ARGUMENT, "a model needs a .name and a .handle");
    if (check_name("model", copy->name, error) ||
        count_names("kind of event", copy->event_kinds, sizeof *copy->event_kinds,
                    &model->kind_count, error))
        return error->status;

    size_t parameter_count;
    copy->parameters = model->parameters =
        copy_table("parameter", copy->parameters, sizes.parameter, sizeof *model->parameters,
                   &parameter_count, error);
    if (!model->parameters)
        return error->status;
    copy->measures = model->measures =
        copy_table("measure", copy->measures, sizes.measure, sizeof *model->measures,
                   &model->measure_count, error);
    return model->measures ? check_entries(model, error) : error->status;
}

rti_status model_add_measure(struct model *model, rti_sim_measure measure, struct error *error)
{
    size_t count = model->measure_count;
    if (check_new_name("measure", measure.name, model->measures, sizeof measure, count, error) ||
        check_kind(&measure, error))
        return error->status;
    rti_sim_measure *measures = realloc(model->measures, (count + 2) * sizeof measure);
    if (!measures)
        return error_no_memory(error);
    measures[count] = measure;
    measures[count + 1] = (rti_sim_measure){0};
    model->given.measures = model->measures = measures;
    model->measure_count++;
    return RTI_OK;
}

void model_free(struct model *model)
{
    free(model->parameters);
    free(model->measures);
}
