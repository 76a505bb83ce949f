#include "tangle.h"

#include <string.h>

int main(int argc, char **argv)
{
    bool promises = false;
    for (int i = 1; i < argc; i++)
        promises = promises || strcmp(argv[i], "promises=true") == 0;
    const rti_sim_model model = tangle_model(promises);
    return rti_sim_main(&model, argc, argv);
}
