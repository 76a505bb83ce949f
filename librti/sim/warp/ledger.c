#include "sim/warp/ledger.h"

#include "sim/times.h"

static struct deed *deed_in_line(struct list *link)
{
    return CONTAINER_OF(link, struct deed, in_line);
}

static struct deed *deed_in_heap(const struct heap_node *node)
{
    return CONTAINER_OF(node, struct deed, in_heap);
}

static bool precedes(const struct deed *a, const struct deed *b)
{
    return event_compare(a->event, b->event) < 0;
}

static bool break_tie(const struct heap_node *a, const struct heap_node *b)
{
    return precedes(deed_in_heap(a), deed_in_heap(b));
}

void ledger_init(struct ledger *ledger)
{
    *ledger = (struct ledger){.late.break_tie = break_tie};
    list_init(&ledger->line);
}

bool ledger_add(struct ledger *ledger, struct deed *deed)
{
    deed->is_in_heap =
        !list_is_empty(&ledger->line) && precedes(deed, deed_in_line(ledger->line.previous));
    if (!deed->is_in_heap) {
        list_append(&ledger->line, &deed->in_line);
    } else if (heap_reserve(&ledger->late, ledger->late.count + 1)) {
        deed->in_heap = (struct heap_node){0};
        heap_set(&ledger->late, &deed->in_heap, key_of_time(deed_time(deed)));
    } else {
        return false;
    }
    ledger->count++;
    return true;
}

void ledger_remove(struct ledger *ledger, struct deed *deed)
{
    if (deed->is_in_heap)
        heap_remove(&ledger->late, &deed->in_heap);
    else
        list_remove(&deed->in_line);
    ledger->count--;
}

struct deed *ledger_first(const struct ledger *ledger)
{
    struct deed *in_line = list_is_empty(&ledger->line) ? NULL : deed_in_line(ledger->line.next);
    if (ledger->late.count == 0)
        return in_line;
    struct deed *late = deed_in_heap(heap_first(&ledger->late));
    return in_line && precedes(in_line, late) ? in_line : late;
}

void ledger_free(struct ledger *ledger)
{
    heap_free(&ledger->late);
}
