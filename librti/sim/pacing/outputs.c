#include "sim/pacing/outputs.h"

#include "sim/pacing/budget.h"
#include "sim/times.h"

#include <float.h>
#include <stdlib.h>

/* The pace must be above the least, not at it. */
#define PACE_MARGIN 1.1

void prospects_add(struct prospects *prospects, struct prospect prospect)
{
    size_t place = prospects->count;
    while (place > 0 && prospects->items[place - 1].arrives > prospect.arrives)
        place--;
    if (place == MOST_OUTPUTS)
        return;
    prospects->count += prospects->count < MOST_OUTPUTS;
    memmove(&prospects->items[place + 1], &prospects->items[place],
            (prospects->count - 1 - place) * sizeof prospect);
    prospects->items[place] = prospect;
}

bool outputs_init(struct outputs *outputs, struct output_settings settings)
{
    *outputs = (struct outputs){.settings = settings};
    outputs->histories = calloc(settings.federates, sizeof *outputs->histories);
    return outputs->histories != NULL;
}

bool outputs_note_send(struct outputs *outputs, uint32_t receiver, double lag, double arrives)
{
    const struct prospect send = {.receiver = receiver, .lag = lag, .arrives = arrives};
    return buffer_append(&outputs->sends, &send, sizeof send);
}

static struct record record_of(const struct history *history)
{
    double fired = later(1, history->fired);
    double outcomes = history->fired + history->withdrawn;
    return (struct record){history->error / fired, history->unavoidable / fired,
                           outcomes > 0 ? history->fired / outcomes : 1};
}

/* It fires before it arrives, even if the lag is lost in rounding. */
static struct prediction predict(struct outputs *outputs, const struct prospect *prospect,
                                 double not_before, double bound)
{
    double arrives = prospect->arrives;
    double fires =
        earlier(later(not_before, arrives - prospect->lag), nextafter(arrives, -INFINITY));
    return (struct prediction){.serial = outputs->serials++,
                               .owner = outputs->settings.self,
                               .receiver = prospect->receiver,
                               .fires = fires,
                               .arrives = arrives,
                               .fence = arrives,
                               .pace = earlier(DBL_MAX, PACE_MARGIN * bound / (arrives - fires)),
                               .record = record_of(&outputs->histories[prospect->receiver])};
}

static bool tell(const struct revision *revision, enum item_kind kind,
                 const struct prediction *prediction)
{
    const struct item item = {kind, .prediction = *prediction};
    return buffer_append(revision->items, &item, sizeof item);
}

static bool announce(struct outputs *outputs, struct output *output,
                     const struct revision *revision)
{
    output->told = predict(outputs, &output->prospect, revision->next, revision->bound);
    output->told_at = revision->instant;
    output->due = INFINITY;
    return tell(revision, ITEM_ADD, &output->told);
}

static bool update(struct outputs *outputs, struct output *output, const struct revision *revision)
{
    if (output->prospect.arrives == output->told.arrives) {
        output->due = INFINITY;
        return true;
    }
    if (revision->next < output->told.fires) {
        bool is_later = output->prospect.arrives > output->told.arrives;
        output->due = output->told_at + budget_interval(revision->board, &output->told,
                                                        revision->next, outputs->settings.budget);
        if (is_later && revision->instant < output->due)
            return true;
        output->volunteered = output->prospect.arrives;
    }
    outputs->updates++;
    return tell(revision, ITEM_END, &output->told) && announce(outputs, output, revision);
}

/* One that is gone has fired if a batch has left for its receiver. */
static bool retire(struct outputs *outputs, const struct output *output,
                   const struct revision *revision)
{
    struct history *history = &outputs->histories[output->told.receiver];
    struct prospect *sends = (struct prospect *)buffer_data(&outputs->sends);
    size_t count = buffer_size(&outputs->sends) / sizeof *sends;
    size_t i = 0;
    while (i < count &&
           (sends[i].receiver != output->told.receiver || sends[i].arrives < output->told.arrives))
        i++;
    if (i < count) {
        history->fired++;
        history->error += sends[i].arrives - output->volunteered;
        history->unavoidable += sends[i].arrives - output->prospect.foreseen;
    } else {
        history->withdrawn++;
        outputs->withdrawals++;
    }
    return tell(revision, ITEM_END, &output->told);
}

/* A batch goes out before its notice. So what is left to fear is what the receiver does about it.
 */
static bool tell_sends(struct outputs *outputs, const struct revision *revision)
{
    struct prospect send;
    for (; buffer_size(&outputs->sends) > 0; buffer_consume(&outputs->sends, sizeof send)) {
        memcpy(&send, buffer_data(&outputs->sends), sizeof send);
        struct prediction sent = predict(outputs, &send, 0, revision->bound);
        sent.is_sent = true;
        sent.fence = reach(sent.arrives, outputs->settings.least_delay);
        if (sent.fence <= outputs->settings.until && !tell(revision, ITEM_ADD, &sent))
            return false;
    }
    return true;
}

/* Takes the output that a prospect replaces out of a list. */
static bool take_match(struct output *list, size_t *count, const struct prospect *prospect,
                       struct output *match)
{
    for (struct output *old = list; old < list + *count; old++) {
        if (old->prospect.name == prospect->name && old->prospect.lp == prospect->lp &&
            old->prospect.receiver == prospect->receiver) {
            *match = *old;
            *old = list[--*count];
            return true;
        }
    }
    return false;
}

bool outputs_revise(struct outputs *outputs, const struct prospects *prospects,
                    const struct revision *revision)
{
    struct output old[MOST_OUTPUTS];
    size_t old_count = outputs->count;
    memcpy(old, outputs->items, old_count * sizeof *old);
    bool told = true;
    outputs->count = prospects->count;
    for (size_t i = 0; told && i < prospects->count; i++) {
        struct output *output = &outputs->items[i];
        bool is_known = take_match(old, &old_count, &prospects->items[i], output);
        output->prospect = prospects->items[i];
        if (!is_known) {
            output->volunteered = output->prospect.arrives;
            outputs->added++;
        }
        told = is_known ? update(outputs, output, revision) : announce(outputs, output, revision);
    }
    for (size_t i = 0; told && i < old_count; i++)
        told = retire(outputs, &old[i], revision);
    return told && tell_sends(outputs, revision);
}

double outputs_next_instant(const struct outputs *outputs)
{
    double instant = INFINITY;
    for (size_t i = 0; i < outputs->count; i++)
        instant = earlier(instant, outputs->items[i].due);
    return instant;
}

void outputs_free(struct outputs *outputs)
{
    buffer_free(&outputs->sends);
    free(outputs->histories);
}
