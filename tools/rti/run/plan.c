#include "plan.h"

#include "../locate.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Passes on what an allocation returned, and fails the file if that is NULL. */
static void *checked(struct json value, void *memory)
{
    if (!memory)
        json_fail(value, "out of memory");
    return memory;
}

static char *read_module(struct json value)
{
    const char *name;
    if (!json_get_name(value, &name))
        return NULL;
    char *path = checked(value, path_beside(value.file->path, name));
    if (path && access(path, R_OK) != 0)
        json_fail(value, "cannot read %s: %s", path, strerror(errno));
    return path;
}

static void read_modules(struct json list, struct run_plan *plan)
{
    size_t count = json_is_text(list) ? 1 : json_length(list);
    if (count == 0 || !(plan->modules = checked(list, calloc(count + 1, sizeof *plan->modules))))
        return;
    struct json module = json_is_text(list) ? list : json_first(list);
    for (size_t i = 0; i < count; i++, module = json_next(module))
        plan->modules[i] = read_module(module);
}

static void copy_modules(struct json root, const struct words *modules, struct run_plan *plan)
{
    plan->modules = checked(root, calloc(modules->count + 1, sizeof *plan->modules));
    for (size_t i = 0; plan->modules && i < modules->count && !json_failed(root.file); i++)
        plan->modules[i] = checked(root, strdup(modules->items[i]));
}

static void read_time_type(struct json value, struct run_plan *plan)
{
    int integer;
    if (!json_get_choice(value, JSON_KEYS("float", "integer"), &integer))
        return;
    plan->time_type = integer ? RTI_TIME_INTEGER : RTI_TIME_FLOAT;
    if (!plan->modules)
        json_fail(value, "has no effect without a FOM, for then the programs create the "
                         "federation; add \"fom\", or remove this");
}

static void read_name(struct json value, const struct run_plan *plan, struct program *program)
{
    if (!json_get_name(value, &program->name))
        return;
    for (const char *next = program->name; *next; next++)
        if (iscntrl((unsigned char)*next))
            json_fail(value, "must not have a line break or another control character");
    for (const struct program *other = plan->programs; other < program; other++)
        if (strcmp(other->name, program->name) == 0)
            json_fail(value, "'%s' is also the name of federates[%td]; each needs its own",
                      program->name, other - plan->programs);
}

static void read_directory(struct json value, struct program *program)
{
    const char *name = ".";
    json_get_name(value, &name);
    char *path = checked(value, path_beside(value.file->path, name));
    if (!path)
        return;
    struct stat status;
    program->directory = realpath(path, NULL);
    if (!program->directory || stat(program->directory, &status) != 0)
        json_fail(value, "cannot enter %s: %s", path, strerror(errno));
    else if (!S_ISDIR(status.st_mode))
        json_fail(value, "%s is not a folder", path);
    free(path);
}

static void read_variables(struct json object, struct program *program)
{
    size_t count = 0;
    JSON_EACH_MEMBER (member, object)
        count++;
    program->variables = checked(object, calloc(count + 1, sizeof *program->variables));
    if (!program->variables)
        return;
    JSON_EACH_MEMBER (member, object) {
        struct variable variable = {.name = json_key(member)};
        if (!variable.name[0] || strchr(variable.name, '='))
            json_fail(member, "the name of a variable must not be empty or have '='");
        if (json_get_text(member, &variable.value))
            program->variables[program->variable_count++] = variable;
    }
}

static const char *search_path_of(const struct program *program)
{
    for (size_t i = 0; i < program->variable_count; i++)
        if (strcmp(program->variables[i].name, "PATH") == 0)
            return program->variables[i].value;
    return getenv("PATH");
}

static void find_by_name(struct json value, const char *name, const struct program *program,
                         char *path)
{
    if (locate_beside_self(".", name, path) || locate_beside_self(BIN_TO_LIBEXEC, name, path) ||
        locate_among(search_path_of(program), name, path))
        return;
    if (locate_in(program->directory, name, path))
        json_fail(value, "no program '%s' on PATH; for the one in %s, write \"./%s\"", name,
                  program->directory, name);
    else if (strchr(name, ' '))
        json_fail(value, "no program '%s'; give each argument as a text of its own", name);
    else
        json_fail(value, "no program '%s' beside rti, in libexec/escapement or on PATH", name);
}

static bool find_beside_file(struct json value, const char *name, char *path)
{
    char *folder = checked(value, path_beside(value.file->path, "."));
    bool found = folder && locate_in(folder, name, path);
    free(folder);
    return found;
}

static void find_by_path(struct json value, const char *name, const struct program *program,
                         char *path)
{
    if (locate_in(program->directory, name, path))
        return;
    struct stat status;
    if (stat(path, &status) == 0) {
        json_fail(value, "cannot run %s: %s", name,
                  S_ISDIR(status.st_mode) ? "it is a folder"
                                          : "it is not executable; try chmod +x");
        return;
    }
    int cause = errno;
    if (name[0] == '/')
        json_fail(value, "cannot run %s: %s", name, strerror(cause));
    else if (!find_beside_file(value, name, path))
        json_fail(value, "cannot run %s in %s: %s", name, program->directory, strerror(cause));
}

static char *find_program(struct json value, const struct program *program)
{
    const char *name;
    char path[PATH_MAX] = "";
    if (!json_get_name(value, &name))
        return NULL;
    if (strchr(name, '/'))
        find_by_path(value, name, program, path);
    else
        find_by_name(value, name, program, path);
    return checked(value, strdup(path));
}

static void read_command(struct json list, struct program *program)
{
    size_t count = json_length(list);
    if (count == 0) {
        json_fail(list, "must name a program, as in [\"./model\", \"--fast\"]");
        return;
    }
    program->command = checked(list, calloc(count + 1, sizeof *program->command));
    if (!program->command)
        return;
    const char **next = program->command;
    JSON_EACH (word, list)
        json_get_text(word, next++);
    program->command[0] = find_program(json_first(list), program);
}

static void read_programs(struct json list, struct run_plan *plan)
{
    size_t count = json_length(list);
    if (count == 0) {
        json_fail(list, "must list at least one federate");
        return;
    }
    plan->programs = checked(list, calloc(count, sizeof *plan->programs));
    if (!plan->programs)
        return;
    JSON_EACH (entry, list) {
        struct program *program = &plan->programs[plan->program_count++];
        json_check_keys(entry, JSON_KEYS("name", "command", "env", "directory"));
        read_name(json_required(entry, "name"), plan, program);
        read_directory(json_member(entry, "directory"), program);
        read_variables(json_member(entry, "env"), program);
        read_command(json_required(entry, "command"), program);
    }
}

rti_status run_plan_read(struct run_plan *plan, const char *path, const struct words *modules)
{
    *plan = (struct run_plan){.stem = path_stem(path), .federation = plan->stem.text};
    struct json root = json_open(&plan->file, path);
    json_check_keys(root, JSON_KEYS("federation", "fom", "time", "federates"));
    json_get_name(json_member(root, "federation"), &plan->federation);
    if (modules->count)
        copy_modules(root, modules, plan);
    else
        read_modules(json_member(root, "fom"), plan);
    read_time_type(json_member(root, "time"), plan);
    read_programs(json_required(root, "federates"), plan);
    return plan->file.error.status;
}

void run_plan_free(struct run_plan *plan)
{
    for (size_t i = 0; i < plan->program_count; i++) {
        struct program *program = &plan->programs[i];
        if (program->command)
            free((char *)program->command[0]);
        free(program->directory);
        free(program->command);
        free(program->variables);
    }
    free(plan->programs);
    path_free_all(plan->modules);
    json_close(&plan->file);
}
