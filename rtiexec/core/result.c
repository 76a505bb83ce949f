#include "core/result.h"

#include "core/journal.h"

void result_record(struct member *member, const struct result_frame *result)
{
    size_t length = strlen(result->name);
    if (length == 0 || length > member->peer->core->limits.name_bytes)
        peer_violation(member->peer, "a result whose name is empty or too long");
    else if (result->time > key_final(member->timeline.type))
        peer_violation(member->peer, "a result beyond the final time");
    else
        journal_result(member, result);
}
