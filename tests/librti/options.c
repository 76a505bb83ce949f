/* Options structs: their defaults, and programs built for an earlier or a later release. */
#include "librti/fixture.h"

#include <stdlib.h>

static struct member *member;
static rti_object car;

static rti_status with_connect(const void *options, size_t size)
{
    member = open_member();
    return rti_connect_sized(member->rti, options, size);
}

static rti_status with_create(const void *options, size_t size)
{
    return rti_create_federation_sized(member->rti, options, size);
}

static rti_status with_join(const void *options, size_t size)
{
    member = connect_member(NULL);
    return rti_join_sized(member->rti, options, size);
}

static rti_status with_sync(const void *options, size_t size)
{
    return rti_register_sync_sized(member->rti, "point", options, size);
}

static rti_status with_send(const void *options, size_t size)
{
    return rti_send_interaction_sized(member->rti, member->ping, NULL, 0, options, size);
}

static rti_status with_update(const void *options, size_t size)
{
    rti_attribute_value value = {member->fuel, "", 0};
    return rti_update_object_sized(member->rti, car, &value, 1, options, size);
}

static rti_status with_delete(const void *options, size_t size)
{
    return rti_delete_object_sized(member->rti, car, options, size);
}

static rti_status with_stepping(const void *options, size_t size)
{
    member = constrained(join(NULL));
    return rti_enable_stepping_sized(member->rti, rti_float_time(1), options, size);
}

static const char *const basic[] = {BASIC_FOM, NULL};
static const rti_create_options creation = {.federation = "another", .fom_files = basic};
static const rti_join_options joining = {.federation = "test"};

static const struct {
    rti_status (*call)(const void *options, size_t size);
    size_t size;
    const void *needed;
    size_t needed_size;
} takers[] = {
    {with_connect, sizeof(rti_connect_options), "", 0},
    {with_create, sizeof creation, &creation, offsetof(rti_create_options, fom_texts)},
    {with_join, sizeof joining, &joining, offsetof(rti_join_options, name)},
    {with_sync, sizeof(rti_sync_options), "", 0},
    {with_send, sizeof(rti_send_options), "", 0},
    {with_update, sizeof(rti_send_options), "", 0},
    {with_delete, sizeof(rti_send_options), "", 0},
    {with_stepping, sizeof(rti_stepping_options), "", 0},
};

static void set_up(void)
{
    start_host("");
    member = join("a");
    assert_ok(member, rti_register_object(member->rti, member->vehicle, NULL, &car));
}

START_TEST(what_follows_a_smaller_struct_is_not_read)
{
    set_up();
    uint64_t options[32];
    memset(options, 0x55, sizeof options);
    memcpy(options, takers[_i].needed, takers[_i].needed_size);
    rti_status status = takers[_i].call(options, takers[_i].needed_size);
    assert_ok(member, status);
}
END_TEST

START_TEST(a_larger_struct_is_taken_unless_it_sets_a_later_option)
{
    set_up();
    uint64_t options[32] = {0};
    memcpy(options, takers[_i].needed, takers[_i].needed_size);
    const size_t places[] = {takers[_i].size, sizeof options - 1};
    for (size_t i = 0; i < ARRAY_LENGTH(places); i++) {
        ((char *)options)[places[i]] = 1;
        rti_status status = takers[_i].call(options, sizeof options);
        assert_fails(member, status, RTI_INVALID_ARGUMENT, "this release of librti");
        ((char *)options)[places[i]] = 0;
    }
    rti_status status = takers[_i].call(options, sizeof options);
    assert_ok(member, status);
}
END_TEST

START_TEST(the_fields_of_a_smaller_struct_count)
{
    set_up();
    struct member *receiver = subscribed(join("b"));
    take(receiver, RTI_EVENT_DISCOVER);
    rti_send_options options = {.time = rti_float_time(3), .tag = {"tag", 3}};
    assert_ok(member, with_send(&options, offsetof(rti_send_options, tag)));
    const rti_event *event = take(receiver, RTI_EVENT_INTERACTION);
    ck_assert(event->time.real == 3);
    ck_assert_uint_eq(event->tag.size, 0);
}
END_TEST

START_TEST(the_environment_names_the_federation_unless_an_option_does)
{
    start_host("");
    member = connect_member(NULL);
    rti_federate *rti = member->rti;
    assert_fails(member, rti_join(rti, NULL), RTI_INVALID_ARGUMENT, "or RTI_FEDERATION");
    setenv("RTI_FEDERATION", "", 1);
    assert_fails(member, rti_create_federation(rti, NULL), RTI_INVALID_ARGUMENT, "RTI_FEDERATION");

    setenv("RTI_FEDERATION", "named", 1);
    assert_ok(member, rti_create_federation(rti, &(rti_create_options){.fom_files = basic}));
    assert_fails(member, rti_join(rti, &joining), RTI_FEDERATION_EXECUTION_DOES_NOT_EXIST,
                 "'test'");
    assert_ok(member, rti_join(rti, NULL));
    assert_fails(member, rti_destroy_federation(rti, "named"), RTI_FEDERATES_CURRENTLY_JOINED, "");
}
END_TEST

void add_tests(TCase *tests)
{
    add_fixture(tests);
    tcase_add_loop_test(tests, what_follows_a_smaller_struct_is_not_read, 0, ARRAY_LENGTH(takers));
    tcase_add_loop_test(tests, a_larger_struct_is_taken_unless_it_sets_a_later_option, 0,
                        ARRAY_LENGTH(takers));
    tcase_add_test(tests, the_fields_of_a_smaller_struct_count);
    tcase_add_test(tests, the_environment_names_the_federation_unless_an_option_does);
}
