/* What a model's `configure` can do: shape the run after its parameters. */
#ifndef RTI_SIM_SETUP_H
#define RTI_SIM_SETUP_H

#include <rti/sim/json.h>
#include <rti/sim/random.h>

#include <stdio.h>

typedef struct rti_sim_setup rti_sim_setup;

/* What rti_lp_measure() does with a value, and how the LPs' figures make the result. */
typedef enum rti_measure_kind {
    RTI_MEASURE_COUNTER = 0,      /* adds it, which may not be negative; the sum over the LPs */
    RTI_MEASURE_GAUGE = 1,        /* sets the LP's level; the sum of the last levels */
    RTI_MEASURE_TIME_AVERAGE = 2, /* sets the LP's level; the mean over time of their sum */
    RTI_MEASURE_MEAN = 3,         /* takes a sample; the mean of all samples */
    RTI_MEASURE_MINIMUM = 4,      /* takes a sample; the least */
    RTI_MEASURE_MAXIMUM = 5,      /* takes a sample; the greatest */
    RTI_MEASURE_ROOM_ = RTI_ENUM_ROOM
} rti_measure_kind;

/* Whether --set has given the parameter a value, even if that is its default. */
RTI_API bool rti_sim_is_set(const rti_sim_setup *setup, const char *parameter);

RTI_API void rti_sim_set_lps(rti_sim_setup *setup, uint32_t count);

/* Any LP may schedule for any other, with at least this delay. It may be zero. */
RTI_API void rti_sim_set_lookahead(rti_sim_setup *setup, double lookahead);

/* Lets one LP schedule for another, with at least this delay. Once a model has a link, it has no
 * other ways, and its lookahead is not used. Of two links between the same LPs the shorter holds,
 * and a link from an LP to itself is ignored. */
RTI_API void rti_sim_link(rti_sim_setup *setup, uint32_t from, uint32_t to, double delay);

/* The end time unless --until is given. Events at that very time still happen. */
RTI_API void rti_sim_set_until(rti_sim_setup *setup, double until);

/* The size of a step, for the stepping methods; 0 for the default. */
RTI_API void rti_sim_set_step(rti_sim_setup *setup, double step);

/* Adds a measure that depends on the parameters or an input, and returns its index: the next after
 * the model's `measures` and those added before. The texts are copied, and `help` may be NULL. A
 * name that is taken, or is not 1 to 64 letters, digits and underscores, refuses the run. */
RTI_API uint32_t rti_sim_add_measure(rti_sim_setup *setup, const char *name, const char *help,
                                     rti_measure_kind kind);

/* Gets the values of its inputs, in their order. Its answer depends on nothing else that changes.
 */
typedef bool rti_sim_predicate(const double *inputs);

/* Stops the run after the first event at which the predicate is true, unless the end time or --stop
 * comes first. Each input is a number as --stop has them, such as "sum(served)" or "time". The list
 * ends with NULL, and must last as long as the run. A predicate `is_stable` if it stays true once
 * it is true; only then can --detect interval be used. */
RTI_API void rti_sim_set_stop(rti_sim_setup *setup, rti_sim_predicate *predicate,
                              const char *const *inputs, bool is_stable);

/* A stream for making a scenario. It follows --seed, and is the same in every federate. */
RTI_API rti_random *rti_sim_random(rti_sim_setup *setup);

/* Zeroed memory that lasts as long as the run. NULL, and the run is refused, if there is none. */
RTI_API void *rti_sim_allocate(rti_sim_setup *setup, size_t count, size_t size);

/* The top value of a JSON file, which lasts as long as the run. The file's first error refuses the
 * run. */
RTI_API rti_json rti_sim_read_json(rti_sim_setup *setup, const char *path);

/* The same for a text in UTF-8, such as an input that is built into the model. Errors give the name
 * in place of a path. Both are copied. */
RTI_API rti_json rti_sim_parse_json(rti_sim_setup *setup, const char *name, const char *text);

/* Answers in place of a run: no event happens, and standard output gets just what `configure`
 * writes to this stream. The kernel closes it. NULL, and the run is refused, if memory ran out. */
RTI_API FILE *rti_sim_answer(rti_sim_setup *setup);

/* Refuses the run, as for parameters that do not fit together. The first reason is shown. */
RTI_API void rti_sim_refuse(rti_sim_setup *setup, const char *format, ...) RTI_PRINTF(2, 3);

/* Whether the run has been refused, by any of the above. */
RTI_API bool rti_sim_is_refused(const rti_sim_setup *setup);

#endif
