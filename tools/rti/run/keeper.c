#include "keeper.h"

#include "descendants.h"

#include "../child.h"

#include "base/clock.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    STOP = SIGTERM,
    ORPHANED = SIGHUP,
    GRACE_SECONDS = 2,
    REPORTS = STDERR_FILENO + 1 /* the keeper's end of the pipe to rti */
};

static _Noreturn void give_up(const char *action, const char *path)
{
    dprintf(STDERR_FILENO, "cannot %s %s: %s\n", action, path, strerror(errno));
    _exit(EXIT_CANNOT_RUN);
}

static void set_variable(struct variable variable)
{
    if (setenv(variable.name, variable.value, 1) != 0)
        give_up("set", variable.name);
}

static void enter(const char *directory)
{
    if (chdir(directory) != 0)
        give_up("enter", directory);
    set_variable((struct variable){"PWD", directory});
}

static _Noreturn void become_program(const struct program *program, const struct variable *preset)
{
    close(REPORTS);
    if (program->directory)
        enter(program->directory);
    for (; preset->name; preset++)
        set_variable(*preset);
    for (size_t i = 0; i < program->variable_count; i++)
        set_variable(program->variables[i]);
    execvp(program->command[0], (char *const *)program->command);
    give_up(errno == ENOENT ? "find the interpreter of" : "run", program->command[0]);
}

/* Collects the children that have ended, and returns whether any are left. */
static bool reap(pid_t program)
{
    for (;;) {
        int status;
        pid_t pid = waitpid(-1, &status, WNOHANG);
        if (pid <= 0)
            return pid == 0;
        if (pid == program && write(REPORTS, &status, sizeof status) < 0)
            raise(ORPHANED);
    }
}

/* The signal, or -1 at the deadline. */
static int await_signal(instant deadline)
{
    sigset_t all;
    sigfillset(&all);
    int number;
    do {
        struct timespec left = clock_timespec(clock_remaining(deadline));
        number = sigtimedwait(&all, NULL, deadline == INSTANT_NEVER ? NULL : &left);
    } while (number < 0 && errno == EINTR);
    return number;
}

static void keep(pid_t program)
{
    instant deadline = INSTANT_NEVER;
    while (reap(program)) {
        int number = await_signal(deadline);
        if (number < 0 || number == ORPHANED)
            break;
        if (number == STOP && deadline == INSTANT_NEVER) {
            descendants_signal(SIGCONT);
            descendants_signal(SIGTERM);
            deadline = clock_deadline(GRACE_SECONDS);
        }
    }
    while (reap(program) && descendants_signal(SIGKILL) > 0)
        await_signal(clock_deadline(0.1));
}

/* Several programs cannot share the keyboard, so their input is empty. */
static void arrange_descriptors(int out, int err, int reports)
{
    dup2(out, STDOUT_FILENO);
    dup2(err, STDERR_FILENO);
    dup2(reports, REPORTS);
    closefrom(REPORTS + 1);
    close(STDIN_FILENO);
    if (open("/dev/null", O_RDONLY) != STDIN_FILENO)
        give_up("open", "/dev/null");
}

static _Noreturn void become_keeper(const struct program *program, const struct variable *preset)
{
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, NULL);
    prctl(PR_SET_CHILD_SUBREAPER, 1);

    /* Whoever kills rti by its name must miss the keepers. */
    prctl(PR_SET_NAME, "keeper");

    pid_t pid = child_fork(SIGKILL);
    if (pid == 0)
        become_program(program, preset);
    if (pid < 0)
        give_up("start", program->command[0]);
    keep(pid);
    _exit(EXIT_SUCCESS);
}

int keeper_start(struct keeper *keeper, const struct program *program,
                 const struct variable *preset, int out, int err)
{
    *keeper = (struct keeper){.reports = -1};
    int reports[2];
    if (pipe2(reports, O_CLOEXEC) != 0)
        return errno;
    pid_t pid = child_fork(ORPHANED);
    if (pid == 0) {
        arrange_descriptors(out, err, reports[1]);
        become_keeper(program, preset);
    }
    int cause = errno;
    close(reports[1]);
    if (pid < 0) {
        close(reports[0]);
        return cause;
    }
    *keeper = (struct keeper){.pid = pid, .reports = reports[0]};
    return 0;
}

void keeper_listen(struct keeper *keeper)
{
    int status;
    ssize_t got = read(keeper->reports, &status, sizeof status);
    if (got < 0 && errno == EINTR)
        return;
    if (got != sizeof status) {
        /* If the keeper made no report, its own end was the program's too. */
        close(keeper->reports);
        keeper->reports = -1;
        status = child_wait(keeper->pid);
    }
    if (!keeper->program_ended)
        keeper->wait_status = status;
    keeper->program_ended = true;
}

void keeper_stop(const struct keeper *keeper)
{
    if (keeper->reports >= 0)
        kill(keeper->pid, STOP);
}
