/* Only a send and an awaited reply draw random numbers. The sender draws all that its message will
 * cost and do, so receiving it leaves the receiver's stream alone. A write then changes at most the
 * contents of later messages, and a read changes nothing. */
#include "process.h"

#include "destination.h"

#include <endian.h>

const char *const kind_names[KINDS + 1] = {
    [SEND] = "send",
    [READ] = "read",
    [LOCAL_WRITE] = "local_write",
    [SPREADING_WRITE] = "spreading_write",
    [IDLE_WRITE] = "idle_write",
    [REPLY] = "reply",
    [AWAITED_REPLY] = "awaited_reply",
};

/* The start of a state. Zeros fill it up to the group's state_bytes. */
struct process {
    uint64_t sent;
    uint64_t awaited; /* the number of the message whose reply it waits for, or 0 */
    uint64_t hidden;  /* a hash of the local writes, which no message shows */
    uint64_t value;   /* a hash of the spreading writes, which every message shows */
};

/* Also a reply, which has the number of its request. */
struct message {
    uint64_t number; /* among those of its sender, from 1 */
    uint64_t value;
    double work;
    double reply_work;
};

static const struct group *own_group(const rti_lp *lp, const struct play *play)
{
    return play->profile.group_of[rti_lp_id(lp)];
}

static void show(rti_lp *lp, const struct process *process)
{
    uint64_t sent = htobe64(process->sent);
    uint64_t value = htobe64(process->value);
    const rti_sim_value values[] = {{"Sent", &sent, sizeof sent}, {"Value", &value, sizeof value}};
    rti_lp_publish(lp, "Process", rti_lp_id(lp), values, 2);
}

static void compute(rti_lp *lp, const rti_sim_event *event, double work, const struct play *play)
{
    rti_lp_work(lp, work * play->unit_us);
    rti_lp_measure(lp, COMPUTATION, work);
    if (!play->narrate)
        return;
    const struct message *message = event->size ? event->data : NULL;
    rti_lp_print(lp, "%.6f: process %u: %s from %u, work %.6f, value %llx\n", event->time,
                 rti_lp_id(lp), kind_names[event->kind], event->source, work,
                 message ? (unsigned long long)message->value : 0);
}

static void plan_send(rti_lp *lp, const struct process *process, const struct group *group,
                      double wait)
{
    if (process->sent >= group->quota)
        return;
    rti_random *random = rti_lp_random(lp);
    if (group->burst_length && process->sent > 0 && process->sent % group->burst_length == 0)
        wait += draw_amount(&group->pause, random);
    rti_lp_schedule(lp, rti_lp_id(lp), wait + draw_amount(&group->interval, random), SEND, NULL, 0);
}

/* Always two draws, so that profiles which differ only in their shares have the same traffic. */
static enum kind draw_kind(const struct group *group, rti_random *random)
{
    double effect = rti_random_uniform(random, 0, 1);
    bool is_recovered = rti_random_uniform(random, 0, 1) < group->recovered;
    if (effect >= group->local + group->spreading)
        return READ;
    if (is_recovered)
        return IDLE_WRITE;
    return effect < group->local ? LOCAL_WRITE : SPREADING_WRITE;
}

static void send_message(rti_lp *lp, struct process *process, const struct play *play)
{
    const struct group *group = own_group(lp, play);
    rti_random *random = rti_lp_random(lp);
    uint32_t target = destination_draw(group, rti_lp_id(lp), random);
    enum kind kind = draw_kind(group, random);
    struct message message = {.number = ++process->sent, .value = process->value};
    message.work = draw_amount(&play->profile.group_of[target]->receive_work, random);
    message.reply_work = draw_amount(&group->reply_work, random);
    rti_lp_schedule(lp, target, play->profile.delay, kind, &message, sizeof message);
    rti_lp_measure(lp, MESSAGES, 1);
    show(lp, process);

    if (group->replies == AWAITED_REPLIES)
        process->awaited = message.number;
    else
        plan_send(lp, process, group, 0);
}

static uint64_t mix(uint64_t hash, uint64_t word)
{
    hash = (hash + word + 1) * UINT64_C(0x9e3779b97f4a7c15);
    return hash ^ hash >> 32;
}

/* The order of writes matters, so a method that runs them out of order gets another digest. */
static uint64_t written(uint64_t hash, const rti_sim_event *event)
{
    const struct message *message = event->data;
    return mix(mix(mix(hash, event->source), message->number), message->value);
}

static void receive(rti_lp *lp, struct process *process, const rti_sim_event *event,
                    const struct profile *profile)
{
    if (event->kind == LOCAL_WRITE)
        process->hidden = written(process->hidden, event);
    if (event->kind == SPREADING_WRITE) {
        process->value = written(process->value, event);
        show(lp, process);
    }

    enum replies replies = profile->group_of[event->source]->replies;
    if (replies == NO_REPLIES)
        return;
    const struct message *request = event->data;
    struct message reply = {request->number, process->value, .work = request->reply_work};
    rti_lp_schedule(lp, event->source, profile->delay,
                    replies == AWAITED_REPLIES ? AWAITED_REPLY : REPLY, &reply, sizeof reply);
    rti_lp_measure(lp, REPLIES, 1);
}

/* Under Time Warp a reply can come twice, or for a request that is about to be withdrawn. Acting on
 * it would start a second chain of sends. */
static void resume(rti_lp *lp, struct process *process, const struct message *reply,
                   const struct group *group)
{
    if (reply->number != process->awaited)
        return;
    process->awaited = 0;
    plan_send(lp, process, group, 0);
}

void process_start(rti_lp *lp, const struct play *play)
{
    const struct group *group = own_group(lp, play);
    size_t size = group->state_bytes;
    const struct process *process =
        rti_lp_resize(lp, size > sizeof *process ? size : sizeof *process);
    if (!process)
        return;
    show(lp, process);
    if (group->to.group_count == 0)
        return;
    double start = draw_amount(&group->start, rti_lp_random(lp));
    plan_send(lp, process, group, start + group->stagger * (rti_lp_id(lp) - group->first));
}

void process_handle(rti_lp *lp, void *state, const rti_sim_event *event, const struct play *play)
{
    const struct group *group = own_group(lp, play);
    if (event->kind == SEND) {
        compute(lp, event, draw_amount(&group->send_work, rti_lp_random(lp)), play);
        send_message(lp, state, play);
        return;
    }
    const struct message *message = event->data;
    compute(lp, event, message->work, play);
    if (event->kind == AWAITED_REPLY)
        resume(lp, state, message, group);
    else if (event->kind != REPLY)
        receive(lp, state, event, &play->profile);
}

/* An idle write changes nothing either, but stands for one that could not be known to in advance.
 */
bool process_is_read_only(const rti_sim_event *event)
{
    return event->kind == READ || event->kind == REPLY;
}
