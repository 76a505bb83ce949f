#include "sim/stop/detector.h"

#include <stdlib.h>

bool detector_init(struct detector *detector, const struct plan *plan)
{
    uint32_t federates = plan->mapping.federates;
    *detector = (struct detector){.plan = plan,
                                  .testimonies = calloc(federates, sizeof *detector->testimonies)};
    return detector->testimonies &&
           replay_init(&detector->replay, &plan->stop.condition, federates);
}

/* NULL unless the stream starts with a whole one. */
static const struct bulletin *first_bulletin(const struct buffer *stream)
{
    const struct bulletin *bulletin = (const void *)buffer_data(stream);
    size_t size = buffer_size(stream);
    return size >= sizeof *bulletin && bulletin->size <= size - sizeof *bulletin ? bulletin : NULL;
}

static void drop_bulletin(struct buffer *stream)
{
    buffer_consume(stream, sizeof(struct bulletin) + first_bulletin(stream)->size);
}

static bool is_sound(const struct bulletin *bulletin, size_t terms)
{
    if (bulletin->kind != BULLETIN_CHANGES)
        return bulletin->size == terms * (bulletin->kind == BULLETIN_SPAN ? sizeof(struct range)
                                                                          : sizeof(struct partial));
    const struct change *changes = (const void *)bulletin->body;
    for (size_t i = 0; i < bulletin->size / sizeof *changes; i++)
        if (changes[i].term >= terms)
            return false;
    return bulletin->size % sizeof *changes == 0;
}

/* False if memory ran out. */
static bool file(struct detector *detector, uint32_t from, const struct bulletin *bulletin)
{
    struct testimony *testimony = &detector->testimonies[from];
    if (bulletin->kind == BULLETIN_SPAN) {
        testimony->spanned = bulletin->until;
        return buffer_append(&testimony->spans, bulletin, sizeof *bulletin + bulletin->size);
    }
    if (bulletin->kind == BULLETIN_CHANGES) {
        testimony->detailed = bulletin->until;
        return buffer_append(&detector->replay.changes[from], bulletin->body, bulletin->size);
    }
    replay_add_base(&detector->replay, from, (const void *)bulletin->body);
    return true;
}

rti_status detector_take(struct detector *detector, uint32_t from, rti_bytes piece,
                         struct error *error)
{
    struct buffer *stream = &detector->testimonies[from].stream;
    if (!buffer_append(stream, piece.data, piece.size))
        return error_no_memory(error);
    for (const struct bulletin *bulletin; (bulletin = first_bulletin(stream));) {
        if (!is_sound(bulletin, detector->plan->stop.condition.term_count))
            return error_set(error, RTI_INTERNAL_ERROR, "federate %u sent a damaged bulletin",
                             from);
        if (!file(detector, from, bulletin))
            return error_no_memory(error);
        drop_bulletin(stream);
    }
    return RTI_OK;
}

/* Returns whether it got further. */
static bool replay_changes(struct detector *detector)
{
    struct verdict *verdict = &detector->verdict;
    double until = INFINITY;
    for (uint32_t i = 0; i < detector->plan->mapping.federates; i++)
        until = earlier(until, detector->testimonies[i].detailed);
    if (until <= verdict->cleared)
        return false;
    verdict->last = AFTER_INIT;
    verdict->is_stopped = (verdict->cleared == 0 && replay_holds(&detector->replay)) ||
                          replay_find(&detector->replay, until, &verdict->last);
    if (!verdict->is_stopped)
        verdict->cleared = until;
    return true;
}

/* The span of a witness in which the cleared time lies, or NULL if it has yet to report that. */
static const struct bulletin *present_span(struct detector *detector, uint32_t federate)
{
    struct buffer *spans = &detector->testimonies[federate].spans;
    const struct bulletin *span;
    while ((span = first_bulletin(spans)) && span->until <= detector->verdict.cleared)
        drop_bulletin(spans);
    return span;
}

static struct range range_over_all(struct detector *detector, uint32_t index)
{
    const struct term *term = &detector->plan->stop.condition.terms[index];
    struct range all = {term_nothing(term), term_nothing(term)};
    struct exact_sum low = {0};
    struct exact_sum high = {0};
    for (uint32_t i = 0; i < detector->plan->mapping.federates; i++) {
        struct range part = ((const struct range *)present_span(detector, i)->body)[index];
        if (!term_adds_up(term)) {
            all.low = term_extreme(term, all.low, part.low);
            all.high = term_extreme(term, all.high, part.high);
        } else if (isfinite(part.low) && isfinite(part.high)) {
            exact_sum_add(&low, part.low);
            exact_sum_add(&high, part.high);
        } else {
            return (struct range){-INFINITY, INFINITY};
        }
    }
    return term_adds_up(term) ? (struct range){exact_sum_value(&low), exact_sum_value(&high)} : all;
}

/* It asks for all that has been reported, so that a condition which is often near costs few turns.
 */
static void doubt(struct detector *detector)
{
    struct verdict *verdict = &detector->verdict;
    verdict->doubted = INFINITY;
    for (uint32_t i = 0; i < detector->plan->mapping.federates; i++)
        verdict->doubted = earlier(verdict->doubted, detector->testimonies[i].spanned);
    replay_reset(&detector->replay);
    detector->narrowings++;
}

/* Returns whether it got further. */
static bool weigh_spans(struct detector *detector)
{
    const struct condition *condition = &detector->plan->stop.condition;
    double until = INFINITY;
    for (uint32_t i = 0; i < detector->plan->mapping.federates; i++) {
        const struct bulletin *span = present_span(detector, i);
        if (!span)
            return false;
        until = earlier(until, span->until);
    }
    struct range ranges[MOST_TERMS];
    for (uint32_t index = 0; index < condition->term_count; index++)
        ranges[index] = range_over_all(detector, index);
    if (condition_may_hold(condition, ranges))
        doubt(detector);
    else
        detector->verdict.cleared = until;
    return true;
}

static bool go_further(struct detector *detector)
{
    const struct verdict *verdict = &detector->verdict;
    if (verdict->is_stopped)
        return false;
    if (detector->plan->stop.is_central || verdict->doubted > verdict->cleared)
        return replay_changes(detector);
    return weigh_spans(detector);
}

bool detector_decide(struct detector *detector)
{
    bool has_news = false;
    while (go_further(detector))
        has_news = true;
    return has_news;
}

void detector_free(struct detector *detector)
{
    for (uint32_t i = 0; detector->testimonies && i < detector->plan->mapping.federates; i++) {
        buffer_free(&detector->testimonies[i].stream);
        buffer_free(&detector->testimonies[i].spans);
    }
    free(detector->testimonies);
    replay_free(&detector->replay);
}
