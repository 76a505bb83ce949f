#include "core/future.h"

#include "base/array.h"

#include <stdlib.h>

bool future_add(struct future *future, uint64_t step)
{
    if (map_get(&future->listed, step))
        return true;
    if (!ARRAY_RESERVE(future->steps, future->capacity, future->count + 1) ||
        !map_put(&future->listed, step, future))
        return false;
    uint64_t *steps = future->steps;
    size_t place = future->count++;
    for (; place > 0 && steps[(place - 1) / 2] > step; place = (place - 1) / 2)
        steps[place] = steps[(place - 1) / 2];
    steps[place] = step;
    return true;
}

void future_remove_first(struct future *future)
{
    uint64_t *steps = future->steps;
    map_remove(&future->listed, steps[0]);
    uint64_t last = steps[--future->count];
    size_t place = 0;
    for (size_t child = 1; child < future->count; child = 2 * place + 1) {
        if (child + 1 < future->count && steps[child + 1] < steps[child])
            child++;
        if (steps[child] > last)
            break;
        steps[place] = steps[child];
        place = child;
    }
    steps[place] = last;
}

void future_free(struct future *future)
{
    free(future->steps);
    map_free(&future->listed);
    *future = (struct future){0};
}
