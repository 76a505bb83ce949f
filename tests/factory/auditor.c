/* The model with an auditor between it and the kernel, for sequential runs. The auditor asks for
 * predictions after each event, and holds each plant to them for each receiver by itself, until the
 * plant hears from another. With AUDIT_ALOUD set, it prints them. */
#include <rti/sim.h>

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

enum { MOST_PLANTS = 4, MOST_MESSAGES = 4096 };

/* The entity's number is in the upper digits of a name. */
enum { NAMES_FOR_AN_ENTITY = 1000 };

struct audit {
    rti_lp *lp;
    double least[MOST_PLANTS];
    uint64_t names[MOST_MESSAGES];
    size_t count;
};

static rti_sim_model audited;
static bool is_aloud;
static double promises[MOST_PLANTS][MOST_PLANTS];

int __wrap_rti_sim_main_sized(const rti_sim_model *model, int argc, char **argv, size_t model_size,
                              size_t parameter_size, size_t measure_size);
int __real_rti_sim_main_sized(const rti_sim_model *model, int argc, char **argv, size_t model_size,
                              size_t parameter_size, size_t measure_size);
rti_sim_ticket __wrap_rti_lp_schedule_at(rti_lp *lp, uint32_t to, double time, uint32_t kind,
                                         const void *data, size_t size);
rti_sim_ticket __real_rti_lp_schedule_at(rti_lp *lp, uint32_t to, double time, uint32_t kind,
                                         const void *data, size_t size);
void __wrap_rti_forecast_add(rti_forecast *forecast, uint64_t name, uint32_t to, double time);

void __wrap_rti_forecast_add(rti_forecast *forecast, uint64_t name, uint32_t to, double time)
{
    struct audit *audit = (void *)forecast;
    if (audit->count == MOST_MESSAGES || to == rti_lp_id(audit->lp) || to >= MOST_PLANTS ||
        !(time > rti_lp_now(audit->lp))) {
        rti_lp_fail(audit->lp, "message %zu is for LP %u at %.17g", audit->count, to, time);
        return;
    }
    for (size_t i = 0; i < audit->count; i++)
        if (audit->names[i] == name)
            rti_lp_fail(audit->lp, "two messages are named %" PRIu64, name);
    audit->names[audit->count++] = name;
    audit->least[to] = fmin(audit->least[to], time);
    if (is_aloud)
        rti_lp_print(audit->lp, " %" PRIu64 "@%.6g", name / NAMES_FOR_AN_ENTITY, time);
}

rti_sim_ticket __wrap_rti_lp_schedule_at(rti_lp *lp, uint32_t to, double time, uint32_t kind,
                                         const void *data, size_t size)
{
    uint32_t self = rti_lp_id(lp);
    if (to != self && time < promises[self][to])
        rti_lp_fail(lp, "it sends to LP %u for %.17g, but has predicted %.17g", to, time,
                    promises[self][to]);
    return __real_rti_lp_schedule_at(lp, to, time, kind, data, size);
}

static void ask(rti_lp *lp)
{
    static struct audit audit;
    uint32_t self = rti_lp_id(lp);
    audit.lp = lp;
    audit.count = 0;
    for (int to = 0; to < MOST_PLANTS; to++)
        audit.least[to] = INFINITY;
    if (is_aloud)
        rti_lp_print(lp, "LP %u at %.6g:", self, rti_lp_now(lp));
    const void *state = rti_lp_resize(lp, rti_lp_state_size(lp));
    audited.predict((void *)&audit, self, rti_lp_now(lp), state);
    if (is_aloud)
        rti_lp_print(lp, "\n");
    for (int to = 0; to < MOST_PLANTS; to++)
        promises[self][to] = fmax(promises[self][to], audit.least[to]);
}

static void init(rti_lp *lp, void *state)
{
    audited.init(lp, state);
    ask(lp);
}

static void handle(rti_lp *lp, void *state, const rti_sim_event *event)
{
    for (int to = 0; event->source != rti_lp_id(lp) && to < MOST_PLANTS; to++)
        promises[rti_lp_id(lp)][to] = 0;
    audited.handle(lp, state, event);
    ask(lp);
}

int __wrap_rti_sim_main_sized(const rti_sim_model *model, int argc, char **argv, size_t model_size,
                              size_t parameter_size, size_t measure_size)
{
    is_aloud = getenv("AUDIT_ALOUD") != NULL;
    audited = *model;
    rti_sim_model wrapped = *model;
    wrapped.init = init;
    wrapped.handle = handle;
    return __real_rti_sim_main_sized(&wrapped, argc, argv, model_size, parameter_size,
                                     measure_size);
}
