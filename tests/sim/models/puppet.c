/* A model whose LPs do what a test says, in --set play=STEP/STEP/...
 *
 * A step is WHO@WHEN:VERB,NUMBER,... and is taken by LP WHO in `init` (WHEN is i), in `finish` (f),
 * or in an event of that kind. Every event is printed, unless --set quiet=true. Kinds from 100 up
 * are declared read-only. */
#include <rti/sim.h>

#include <fcntl.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_NUMBERS = 4, BULK_BYTES = 1 << 20, FIRST_READ_ONLY_KIND = 100 };

static const char *play = "";
static const char *added_measure;
static const char *answer;
static int64_t lps = 2;
static double lookahead = 1;
static double step_size;
static bool one_way;
static bool quiet;

static const rti_sim_parameter parameters[] = {
    {"play", "the steps", .text = &play},
    {"add", "the name of a further counter", .text = &added_measure},
    {"answer", "a text to print in place of a run", .text = &answer},
    {"lps", "how many", .integer = &lps, .least = 0, .most = 100},
    {"lookahead", "the least delay", .real = &lookahead},
    {"step", "the model's own step size", .real = &step_size},
    {"one_way", "link only LP 0 to LP 1", .flag = &one_way},
    {"quiet", "print no events", .flag = &quiet},
    {"step_dense", "the same, under the name of a parameter of the kernel", .flag = &quiet},
    {0},
};

static const rti_sim_measure measures[] = {
    {"counter", .kind = RTI_MEASURE_COUNTER},
    {"gauge", .kind = RTI_MEASURE_GAUGE},
    {"time_average", .kind = RTI_MEASURE_TIME_AVERAGE},
    {"mean", .kind = RTI_MEASURE_MEAN},
    {"minimum", .kind = RTI_MEASURE_MINIMUM},
    {"maximum", .kind = RTI_MEASURE_MAXIMUM},
    {0},
};

static const char fom[] =
    "<objectModel xmlns='http://standards.ieee.org/IEEE1516-2010'><objects><objectClass>"
    "<name>HLAobjectRoot</name><objectClass><name>Thing</name><attribute><name>Value</name>"
    "<transportation>HLAreliable</transportation><order>TimeStamp</order></attribute>"
    "</objectClass></objectClass></objects></objectModel>";

struct puppet {
    rti_sim_ticket ticket;
    double mark;
};

struct step {
    char verb[24];
    double numbers[MOST_NUMBERS];
};

static bool is(const struct step *step, const char *verb)
{
    return strcmp(step->verb, verb) == 0;
}

static void take_time_step(rti_lp *lp, struct puppet *puppet, const struct step *step)
{
    static const char bulk[BULK_BYTES];
    const double *n = step->numbers;
    if (is(step, "send")) /* to, delay, kind, content */
        puppet->ticket =
            rti_lp_schedule(lp, (uint32_t)n[0], n[1], (uint32_t)n[2], &n[3], sizeof n[3]);
    else if (is(step, "tell")) /* the same, with the mark as its content */
        rti_lp_schedule(lp, (uint32_t)n[0], n[1], (uint32_t)n[2], &puppet->mark,
                        sizeof puppet->mark);
    else if (is(step, "at"))
        puppet->ticket = rti_lp_schedule_at(lp, (uint32_t)n[0], n[1], (uint32_t)n[2], NULL, 0);
    else if (is(step, "bulk"))
        rti_lp_schedule(lp, (uint32_t)n[0], n[1], (uint32_t)n[2], bulk, sizeof bulk);
    else if (is(step, "cancel"))
        rti_lp_print(lp, "cancelled: %d\n", rti_lp_cancel(lp, &puppet->ticket));
    else if (is(step, "promise"))
        rti_lp_promise(lp, n[0]);
}

/* These go behind the kernel's back. */
static void take_secret_step(rti_lp *lp, struct puppet *puppet, const struct step *step)
{
    static bool has_met;
    static double count;
    if (is(step, "die"))
        raise(SIGKILL);
    else if (is(step, "raise_flag")) /* to show who ran first */
        mkdir("flag", S_IRWXU);
    else if (is(step, "see_flag"))
        rti_lp_print(lp, "the flag is %s\n", access("flag", F_OK) == 0 ? "up" : "down");
    else if (is(step, "meet") && !has_met) /* at a FIFO, which opens for a reader and a writer */
        has_met = close(open("meeting", rti_lp_id(lp) == 0 ? O_RDONLY : O_WRONLY)) == 0;
    else if (is(step, "count_to_mark"))
        puppet->mark = ++count;
    else if (is(step, "count_to_measure"))
        rti_lp_measure(lp, 0, ++count);
    else if (is(step, "count_to_delay"))
        rti_lp_schedule(lp, rti_lp_id(lp), ++count, 0, NULL, 0);
    else if (is(step, "count_aloud"))
        rti_lp_print(lp, "%g\n", ++count);
    else
        take_time_step(lp, puppet, step);
}

static void take_step(rti_lp *lp, struct puppet *puppet, const struct step *step)
{
    const double *n = step->numbers;
    const rti_sim_value value = {is(step, "misname") ? "Valeu" : "Value", &n[1], sizeof n[1]};
    if (is(step, "measure"))
        rti_lp_measure(lp, (uint32_t)n[0], n[1]);
    else if (is(step, "mark"))
        puppet->mark = n[0];
    else if (is(step, "draw"))
        rti_lp_print(lp, "drew %a\n", rti_random_uniform(rti_lp_random(lp), 0, 1));
    else if (is(step, "publish") || is(step, "misname"))
        rti_lp_publish(lp, "Thing", (uint64_t)n[0], &value, 1);
    else if (is(step, "withdraw"))
        rti_lp_withdraw(lp, "Thing", (uint64_t)n[0]);
    else if (is(step, "fail"))
        rti_lp_fail(lp, "the string snapped at %g", n[0]);
    else if (is(step, "need_mark") && puppet->mark != n[0])
        rti_lp_fail(lp, "the mark is %g", puppet->mark);
    else if (is(step, "show_mark")) {
        rti_lp_print(lp, "the mark is %g\n", puppet->mark);
        rti_lp_publish(lp, "Thing", 0, &(rti_sim_value){"Value", &puppet->mark, sizeof *n}, 1);
    } else if (is(step, "work"))
        rti_lp_work(lp, n[0]);
    else
        take_secret_step(lp, puppet, step);
}

static struct step read_step(const char *text)
{
    struct step step = {0};
    size_t length = strcspn(text, ",/");
    snprintf(step.verb, sizeof step.verb, "%.*s", (int)length, text);
    char *end = (char *)text + length;
    for (size_t i = 0; i < MOST_NUMBERS && *end == ','; i++)
        step.numbers[i] = strtod(end + 1, &end);
    return step;
}

static void take_steps(rti_lp *lp, struct puppet *puppet, const char *when)
{
    char cue[32];
    size_t length = (size_t)snprintf(cue, sizeof cue, "%u@%s:", rti_lp_id(lp), when);
    for (const char *text = play; *text; text += strcspn(text, "/"), text += *text == '/') {
        if (strncmp(text, cue, length) == 0) {
            struct step step = read_step(text + length);
            take_step(lp, puppet, &step);
        }
    }
}

static void configure(rti_sim_setup *setup)
{
    rti_sim_set_step(setup, step_size);
    rti_sim_set_lps(setup, (uint32_t)lps);
    rti_sim_set_lookahead(setup, lookahead);
    if (one_way)
        rti_sim_link(setup, 0, 1, lookahead);
    if (added_measure)
        rti_sim_add_measure(setup, added_measure, "from configure", RTI_MEASURE_COUNTER);
    FILE *to = answer ? rti_sim_answer(setup) : NULL;
    if (to)
        fprintf(to, "%s; step is %s\n", answer, rti_sim_is_set(setup, "step") ? "set" : "not set");
}

static void init(rti_lp *lp, void *state)
{
    take_steps(lp, state, "i");
}

static void handle(rti_lp *lp, void *state, const rti_sim_event *event)
{
    char kind[16];
    snprintf(kind, sizeof kind, "%u", event->kind);
    if (!quiet)
        rti_lp_print(lp, "%.17g: %u has %s from %u\n", event->time, rti_lp_id(lp), kind,
                     event->source);
    take_steps(lp, state, kind);
}

static void finish(rti_lp *lp, void *state)
{
    take_steps(lp, state, "f");
}

static bool is_read_only(const rti_sim_event *event)
{
    return event->kind >= FIRST_READ_ONLY_KIND;
}

static uint32_t map_backwards(uint32_t lp, uint32_t federates)
{
    return federates - 1 - lp % federates;
}

int main(int argc, char **argv)
{
    const rti_sim_model model = {.name = "puppet",
                                 .parameters = parameters,
                                 .measures = measures,
                                 .state_size = sizeof(struct puppet),
                                 .promises = true,
                                 .fom = fom,
                                 .configure = configure,
                                 .init = init,
                                 .handle = handle,
                                 .finish = finish,
                                 .map = map_backwards,
                                 .is_read_only = is_read_only};
    return rti_sim_main(&model, argc, argv);
}
