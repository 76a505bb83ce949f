#include "sim/lead/transcript.h"

#include <stdlib.h>

bool transcript_init(struct transcript *transcript, uint32_t federates)
{
    *transcript = (struct transcript){.streams = calloc(federates, sizeof *transcript->streams)};
    transcript->count = transcript->streams ? federates : 0;
    return transcript->streams != NULL;
}

static const struct output_record *first_record(const struct buffer *stream)
{
    const struct output_record *record = (const void *)buffer_data(stream);
    size_t size = buffer_size(stream);
    return size >= sizeof *record && record->size <= size - sizeof *record ? record : NULL;
}

const struct output_record *transcript_next(struct transcript *transcript, double before)
{
    struct buffer *lender = transcript->lender;
    if (lender)
        buffer_consume(lender, sizeof(struct output_record) + first_record(lender)->size);
    transcript->lender = NULL;

    const struct output_record *next = NULL;
    for (uint32_t i = 0; i < transcript->count; i++) {
        const struct output_record *record = first_record(&transcript->streams[i]);
        if (record && record->cause.time < before &&
            (!next || stamp_compare(&record->cause, &next->cause) < 0)) {
            next = record;
            transcript->lender = &transcript->streams[i];
        }
    }
    return next;
}

void transcript_free(struct transcript *transcript)
{
    for (uint32_t i = 0; i < transcript->count; i++)
        buffer_free(&transcript->streams[i]);
    free(transcript->streams);
}
