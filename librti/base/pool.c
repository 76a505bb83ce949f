#include "base/pool.h"

#include <stdlib.h>
#include <string.h>

/* 64, 96, 128, 192 and so on: at most a third of a block is wasted. */
static size_t size_of_class(size_t size_class)
{
    return (size_class % 2 ? (size_t)96 : (size_t)64) << (size_class / 2);
}

static size_t class_of_size(size_t size)
{
    size_t size_class = 0;
    while (size_class < POOL_SIZE_CLASSES && size_of_class(size_class) < size)
        size_class++;
    return size_class;
}

/* A spare block starts with a pointer to the next one. */
static void *pop(struct pool *pool, size_t size_class)
{
    void *block = pool->spare[size_class];
    memcpy(&pool->spare[size_class], block, sizeof block);
    __builtin_prefetch(pool->spare[size_class], 1); /* or the next call waits for that pointer */
    pool->spare_bytes -= size_of_class(size_class);
    return block;
}

void *pool_take(struct pool *pool, size_t size)
{
    size_t size_class = class_of_size(size);
    if (size_class == POOL_SIZE_CLASSES)
        return malloc(size);
    return pool->spare[size_class] ? pop(pool, size_class) : malloc(size_of_class(size_class));
}

void pool_give(struct pool *pool, void *block, size_t size)
{
    size_t size_class = class_of_size(size);
    if (size_class == POOL_SIZE_CLASSES ||
        pool->spare_bytes + size_of_class(size_class) > POOL_MOST_SPARE_BYTES) {
        free(block);
        return;
    }
    memcpy(block, &pool->spare[size_class], sizeof block);
    pool->spare[size_class] = block;
    pool->spare_bytes += size_of_class(size_class);
}

void pool_free(struct pool *pool)
{
    for (size_t size_class = 0; size_class < POOL_SIZE_CLASSES; size_class++)
        while (pool->spare[size_class])
            free(pop(pool, size_class));
}
