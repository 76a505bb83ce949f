#include "small_fom.h"

#include "wire/field.h"

#define SIX(CLASS) CLASS("0") CLASS("1") CLASS("2") CLASS("3") CLASS("4") CLASS("5")
#define THING_CLASS(name) "<objectClass><name>T" name "</name></objectClass>"
#define NEWS_CLASS(name) \
    "<interactionClass><name>N" name "</name><order>TimeStamp</order></interactionClass>"

/* clang-format off */
static const char fom[] =
    "<objectModel xmlns='http://standards.ieee.org/IEEE1516-2010'>"
    "<objects><objectClass><name>HLAobjectRoot</name><objectClass><name>Thing</name>"
    "<attribute><name>state</name><order>TimeStamp</order></attribute>" SIX(THING_CLASS)
    "</objectClass></objectClass></objects>"
    "<interactions><interactionClass><name>HLAinteractionRoot</name>"
    "<interactionClass><name>News</name><order>TimeStamp</order>" SIX(NEWS_CLASS)
    "</interactionClass></interactionClass></interactions></objectModel>";
/* clang-format on */

rti_bytes small_fom(void)
{
    static uint8_t modules[sizeof fom + 32];
    uint8_t *end = wire_put_bytes(wire_put_text(modules, "fom"), (rti_bytes){fom, sizeof fom - 1});
    return (rti_bytes){modules, (size_t)(end - modules)};
}
