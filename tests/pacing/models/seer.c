/* Two LPs that tick at every whole time, and write to each other at every `period`-th tick, with a
 * lag of 1. Each predicts its next letter, truly or as --set lie says. */
#include <rti/sim.h>

#include <math.h>

enum kind { TICK, LETTER };
enum lie { NONE, TOO_LATE, SILENCE, NO_NUMBER, NO_LP, TOO_LATE_ONCE };

static int64_t period = 50;
static int64_t lie = NONE;
static double letter_us;

static const rti_sim_parameter parameters[] = {{"period", .integer = &period},
                                               {"lie", .integer = &lie},
                                               {"letter_us", .real = &letter_us},
                                               {0}};

static void init(rti_lp *lp, void *state)
{
    (void)state;
    rti_lp_schedule(lp, rti_lp_id(lp), 1, TICK, NULL, 0);
}

/* They take turns, so that each waits while the other writes. */
static int64_t ticks_to_letter(uint32_t lp, int64_t ticks)
{
    return period - (ticks + lp * period / 2) % period;
}

static void handle(rti_lp *lp, void *state, const rti_sim_event *event)
{
    int64_t *ticks = state;
    if (event->kind == LETTER)
        return;
    if (ticks_to_letter(rti_lp_id(lp), (*ticks)++) == 1) {
        rti_lp_work(lp, letter_us);
        rti_lp_schedule(lp, 1 - rti_lp_id(lp), 1, LETTER, NULL, 0);
    }
    init(lp, state);
}

static void predict(rti_forecast *forecast, uint32_t lp, double now, const void *state)
{
    (void)now;
    const int64_t *ticks = state;
    int64_t tick = *ticks + ticks_to_letter(lp, *ticks);
    bool is_too_late = lie == TOO_LATE || (lie == TOO_LATE_ONCE && lp == 0 && *ticks == 90);
    double time = lie == NO_NUMBER ? NAN : (double)tick + (is_too_late ? 1.5 : 1);
    if (lie != SILENCE)
        rti_forecast_add(forecast, (uint64_t)tick, lie == NO_LP ? 2 : 1 - lp, time);
}

int main(int argc, char **argv)
{
    const rti_sim_model model = {.name = "seer",
                                 .parameters = parameters,
                                 .lps = 2,
                                 .lookahead = 1,
                                 .until = 1010,
                                 .state_size = sizeof(int64_t),
                                 .init = init,
                                 .handle = handle,
                                 .predict = predict};
    return rti_sim_main(&model, argc, argv);
}
