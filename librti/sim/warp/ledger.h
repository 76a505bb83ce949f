/* The deeds of all LPs that are not yet settled, in order. Most come in that order, and join a
 * line. Only the late ones need a heap. */
#ifndef WARP_LEDGER_H
#define WARP_LEDGER_H

#include "sim/warp/deed.h"

struct ledger {
    struct list line;
    struct heap late;
    size_t count;
};

void ledger_init(struct ledger *ledger);

/* False if memory ran out. */
bool ledger_add(struct ledger *ledger, struct deed *deed);
void ledger_remove(struct ledger *ledger, struct deed *deed);

/* NULL if there is none. */
struct deed *ledger_first(const struct ledger *ledger);

void ledger_free(struct ledger *ledger);

#endif
