/* Scenarios as the tests make them, in types that share nothing with the model's. */
#ifndef BATTLE_SCRIPT_H
#define BATTLE_SCRIPT_H

enum { MOST_ACTORS = 10, MOST_POINTS = 8 };

/* With 4, 9 and 16 sectors, the boundaries are at multiples of 300, 200 and 150. */
#define FIELD 600.0

/* Actor i is the player "p<i>". The even ones are blue, and the odd ones red. */
struct actor {
    double size;
    double speed;
    double range;
    int strength;
    int point_count;
    double points[MOST_POINTS][2];
};

struct script {
    int count;
    struct actor actors[MOST_ACTORS];
};

/* All numbers are at random, so no two things happen at once. Some points are outside the field. */
struct script scattered_script(unsigned seed);

/* All numbers are round, so players start and turn on boundaries and corners, move along them,
 * graze each other, and do all that at the same times. */
struct script lattice_script(unsigned seed);

void write_script(const char *path, const struct script *script);

#endif
