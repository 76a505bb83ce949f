/* The structural model of one entity type in one plant, for showing: the states at which the type
 * comes in, and all that they lead to, also after an ASSIGN. */
#ifndef FACTORY_AUTOMATON_H
#define FACTORY_AUTOMATON_H

#include "structure.h"

struct automaton {
    const struct network *network;
    const struct structure *structure;
    uint32_t type;
    const struct state **states; /* in the order of the modules */
    uint32_t state_count;
    uint32_t *exits; /* those that it can get to */
    uint32_t exit_count;
};

typedef void automaton_printer(const struct automaton *automaton, FILE *to);

/* Prints each that has any state, plant by plant. */
void automata_print(const struct network *network, const struct structure *structures,
                    rti_sim_setup *setup, automaton_printer *print, FILE *to);

/* Whether the automaton's type is created or enters at the state. */
bool automaton_starts_at(const struct automaton *automaton, const struct state *state);

/* Long enough for four names and what joins them. */
struct words {
    char text[400];
};

/* "plant1, type A" */
struct words automaton_title(const struct automaton *automaton);

/* The module's name, with " as B" if the type has changed. */
struct words automaton_state_name(const struct automaton *automaton, const struct state *state);

/* The bounds of the delay, such as "3..8", with an interval at CREATE and a lag at TRANSPORT. */
struct words automaton_bounds(const struct automaton *automaton, const struct state *state);

/* For an output, "intake in plant2". */
struct words automaton_destination(const struct automaton *automaton, const struct state *state);

const char *automaton_exit_name(const struct automaton *automaton, uint32_t exit);

struct words words_of(const char *format, ...) RTI_PRINTF(1, 2);
struct words words_of_time(double time);

#endif
