#include "core/promise.h"

#include "core/bounds.h"
#include "core/journal.h"
#include "core/links.h"
#include "core/retraction.h"

/* Only a flush brings messages beyond its grant. After any other, the bound of the grant says as
 * much as a promise that the message has lowered, so their times need not be kept. */
static time_key earliest_untaken_message(const struct member *member, uint64_t taken)
{
    if (taken >= member->messages_sent)
        return KEY_NEVER;
    const time_key *flushed = (const time_key *)buffer_data(&member->flushed);
    return taken < buffer_size(&member->flushed) / sizeof *flushed ? flushed[taken] : 0;
}

static time_key earliest_untaken(const struct member *member, uint64_t messages_taken,
                                 uint64_t notices_taken)
{
    return key_min(earliest_untaken_message(member, messages_taken),
                   retraction_earliest_notice(member, notices_taken));
}

void promise_accept(struct member *member, const struct promise_frame *frame)
{
    if (!member->timeline.regulating || frame->earliest > key_final(member->timeline.type) ||
        frame->earliest < member->timeline.promise) {
        peer_violation(member->peer, "a promise that the federate may not make");
        return;
    }
    time_key untaken = earliest_untaken(member, frame->messages_taken, frame->notices_taken);
    promise_raise(&member->timeline, &member->outlets, frame->earliest, untaken);
    journal_promise(member, frame->earliest);
    bounds_refresh(member);
}

void promise_accept_on_link(struct member *member, const struct link_promise_frame *frame)
{
    if (!member->timeline.regulating || frame->earliest > key_final(member->timeline.type)) {
        peer_violation(member->peer, "a promise on a link that the federate may not make");
        return;
    }
    /* The receiver may have left since. And bounds.c looks for reactions only of a member with a
     * promise of its own: what lowers that to 0 leaves none on a link beyond the delay. */
    struct outlet *outlet = links_outlet(member, frame->receiver);
    if (!outlet || member->timeline.promise == 0)
        return;
    time_key untaken = earliest_untaken(member, frame->messages_taken, frame->notices_taken);
    promise_raise_on(outlet, &member->timeline, frame->earliest, untaken);
    bounds_refresh(member);
}

void promise_note_delivery(struct member *member, time_key time)
{
    member->messages_sent++;
    if (!member->timeline.regulating)
        return;
    if (request_is_flush(member->timeline.request) &&
        !buffer_append(&member->flushed, &time, sizeof time))
        peer_dismiss_for_memory(member->peer);
    promise_lower(&member->timeline, &member->outlets, time);
}

void promise_note_request(struct member *member)
{
    member->messages_sent = 0;
    if (buffer_size(&member->flushed) > 0)
        buffer_consume(&member->flushed, buffer_size(&member->flushed));
}
