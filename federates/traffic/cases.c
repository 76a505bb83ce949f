#include "cases.h"

#include <strings.h>

extern const char case_a[], case_b[], case_c[], case_d[];

static const struct {
    const char *letter;
    const char *file;
    const char *text;
} cases[] = {
    {"A", "case-a.json", case_a},
    {"B", "case-b.json", case_b},
    {"C", "case-c.json", case_c},
    {"D", "case-d.json", case_d},
};

rti_json case_open(rti_sim_setup *setup, const char *letter)
{
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        if (strcasecmp(letter, cases[i].letter) == 0)
            return rti_sim_parse_json(setup, cases[i].file, cases[i].text);
    rti_sim_refuse(setup, "case must be A, B, C or D, not '%.100s'; for a file, use profile=FILE",
                   letter);
    return (rti_json){0};
}
