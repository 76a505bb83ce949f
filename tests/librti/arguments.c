/* NULL and nonsense, to every function. */
#include "librti/fixture.h"

static struct member *member;
static rti_object car;

/* Places for results */
static rti_time when;
static rti_step step;
static rti_object object;
static rti_object_class object_class;
static rti_attribute attribute;
static rti_interaction_class interaction;
static rti_parameter parameter;
static rti_federate_handle handle;
static const rti_event *event;
static const char *name;
static size_t count;
static int descriptor;

static rti_federate *set_up(void)
{
    start_host("");
    member = regulating(join("a"), 1);
    assert_ok(member, rti_register_object(member->rti, member->vehicle, NULL, &car));
    return member->rti;
}

/* A refused call changes nothing, and rtiexec would dismiss a library that let it through. */
static void assert_unharmed(void)
{
    assert_no_event(member);
    assert_ok(member, rti_delete_object(member->rti, car, NULL));
    assert_ok(member, rti_resign(member->rti, RTI_RESIGN_NO_ACTION));
}

static void assert_each_is(const rti_status *statuses, size_t length, rti_status expected)
{
    for (size_t i = 0; i < length; i++)
        ck_assert_msg(statuses[i] == expected, "call %zu gave %s, and not %s", i,
                      rti_status_name(statuses[i]), rti_status_name(expected));
}

#define assert_all(expected, ...)                     \
    assert_each_is((const rti_status[]){__VA_ARGS__}, \
                   ARRAY_LENGTH(((const rti_status[]){__VA_ARGS__})), expected)

static void assert_object_services_refused(rti_federate *rti, rti_status expected)
{
    assert_all(
        expected, rti_publish_attributes(rti, object_class, &attribute, 1),
        rti_unpublish_attributes(rti, object_class, &attribute, 1),
        rti_unpublish_object_class(rti, object_class),
        rti_subscribe_attributes(rti, object_class, &attribute, 1),
        rti_unsubscribe_attributes(rti, object_class, &attribute, 1),
        rti_unsubscribe_object_class(rti, object_class), rti_publish_interaction(rti, interaction),
        rti_unpublish_interaction(rti, interaction), rti_subscribe_interaction(rti, interaction),
        rti_unsubscribe_interaction(rti, interaction), rti_reserve_name(rti, "a"),
        rti_release_name(rti, "a"), rti_register_object(rti, object_class, NULL, &object),
        rti_update_object(rti, object, NULL, 0, NULL), rti_delete_object(rti, object, NULL),
        rti_send_interaction(rti, interaction, NULL, 0, NULL),
        rti_request_object_update(rti, object, &attribute, 1, NULL),
        rti_request_class_update(rti, object_class, &attribute, 1, NULL));
}

static void assert_name_services_refused(rti_federate *rti, rti_status expected)
{
    assert_all(expected, rti_find_object_class(rti, "a", &object_class),
               rti_find_attribute(rti, object_class, "a", &attribute),
               rti_find_interaction_class(rti, "a", &interaction),
               rti_find_parameter(rti, interaction, "a", &parameter),
               rti_find_object(rti, "a", &object), rti_find_federate(rti, "a", &handle),
               rti_object_class_name(rti, object_class, &name),
               rti_attribute_name(rti, object_class, attribute, &name),
               rti_interaction_class_name(rti, interaction, &name),
               rti_parameter_name(rti, interaction, parameter, &name),
               rti_object_name(rti, object, &name), rti_federate_name(rti, handle, &name),
               rti_own_handle(rti, &handle), rti_known_class(rti, object, &object_class),
               rti_list_attributes(rti, object_class, NULL, 0, &count),
               rti_list_parameters(rti, interaction, NULL, 0, &count));
}

static void assert_time_services_refused(rti_federate *rti, rti_status expected)
{
    rti_time one = rti_float_time(1);
    assert_all(expected, rti_enable_regulation(rti, one), rti_disable_regulation(rti),
               rti_enable_constraint(rti), rti_disable_constraint(rti), rti_set_lookahead(rti, one),
               rti_enable_async_delivery(rti), rti_disable_async_delivery(rti),
               rti_request_advance(rti, one), rti_request_advance_available(rti, one),
               rti_request_next(rti, one), rti_request_next_available(rti, one),
               rti_request_flush(rti, one), rti_request_flush_next(rti, one),
               rti_await_grant(rti, RTI_FOREVER, &when), rti_regulate(rti, one), rti_constrain(rti),
               rti_advance(rti, one), rti_advance_to_next(rti, one, &when),
               rti_retract(rti, (rti_retraction){{1}, 1}),
               rti_set_attribute_order(rti, object, &attribute, 1, RTI_ORDER_RECEIVE),
               rti_set_interaction_order(rti, interaction, RTI_ORDER_RECEIVE),
               rti_query_time(rti, &when), rti_query_lookahead(rti, &when),
               rti_query_galt(rti, &when), rti_query_lits(rti, &when));
}

static void assert_step_services_refused(rti_federate *rti, rti_status expected)
{
    assert_all(expected, rti_disable_stepping(rti), rti_request_step(rti, NULL, 0),
               rti_advance_step(rti, NULL, 0, &when), rti_set_step_events(rti, 1),
               rti_step_time(rti, 1, &when), rti_query_step(rti, &step));
}

static void assert_member_services_refused(rti_federate *rti, rti_status expected)
{
    assert_object_services_refused(rti, expected);
    assert_name_services_refused(rti, expected);
    assert_time_services_refused(rti, expected);
    assert_step_services_refused(rti, expected);
    assert_all(expected, rti_enable_stepping(rti, rti_float_time(1), NULL),
               rti_resign(rti, RTI_RESIGN_DEFAULT), rti_next_event(rti, RTI_FOREVER, &event),
               rti_register_sync(rti, "a", NULL), rti_achieve_sync(rti, "a", true),
               rti_await_sync(rti, "a", RTI_FOREVER), rti_synchronize(rti, "a", 2));
}

static void ignore(const rti_federation_info *federation, void *context)
{
    (void)federation, (void)context;
}

static void assert_all_services_refused(rti_federate *rti, rti_status expected)
{
    assert_member_services_refused(rti, expected);
    assert_all(expected, rti_disconnect(rti), rti_ping(rti), rti_create_federation(rti, NULL),
               rti_destroy_federation(rti, "a"), rti_list_federations(rti, ignore, NULL),
               rti_join(rti, NULL));
}

START_TEST(every_function_takes_a_null_federate)
{
    assert_all_services_refused(NULL, RTI_INVALID_ARGUMENT);
    assert_all(RTI_INVALID_ARGUMENT, rti_connect(NULL, NULL), rti_set_handler(NULL, NULL, NULL),
               rti_event_descriptor(NULL, &descriptor));
    assert_contains(rti_error(NULL), "rti_open()");
    ck_assert_int_eq(rti_close(NULL), RTI_OK);
    ck_assert_ptr_null(rti_event_attribute(NULL, attribute));
    ck_assert_ptr_null(rti_event_parameter(NULL, parameter));
}
END_TEST

START_TEST(every_service_says_which_step_comes_first)
{
    start_host("");
    member = open_member();
    ck_assert_str_eq(rti_error(member->rti), "no call has failed");
    assert_all_services_refused(member->rti, RTI_NOT_CONNECTED);
    assert_contains(rti_error(member->rti), "call rti_connect() first");
    assert_ok(member, rti_connect(member->rti, NULL));
    assert_member_services_refused(member->rti, RTI_FEDERATE_NOT_EXECUTION_MEMBER);
    assert_contains(rti_error(member->rti), "call rti_join() first");
    assert_step_services_refused(enter(member, "test", "a")->rti, RTI_STEPPING_IS_NOT_ENABLED);
    assert_contains(rti_error(member->rti), "call rti_enable_stepping() first");
}
END_TEST

#define assert_null_refused(call) assert_fails(member, call, RTI_INVALID_ARGUMENT, "NULL")

START_TEST(a_null_name_is_refused)
{
    rti_federate *rti = set_up();
    assert_null_refused(rti_destroy_federation(rti, NULL));
    assert_null_refused(rti_find_object_class(rti, NULL, &object_class));
    assert_null_refused(rti_find_attribute(rti, member->vehicle, NULL, &attribute));
    assert_null_refused(rti_find_interaction_class(rti, NULL, &interaction));
    assert_null_refused(rti_find_parameter(rti, member->ping, NULL, &parameter));
    assert_null_refused(rti_find_object(rti, NULL, &object));
    assert_null_refused(rti_find_federate(rti, NULL, &handle));
    assert_null_refused(rti_reserve_name(rti, NULL));
    assert_null_refused(rti_release_name(rti, NULL));
    assert_null_refused(rti_register_sync(rti, NULL, NULL));
    assert_null_refused(rti_achieve_sync(rti, NULL, true));
    assert_null_refused(rti_await_sync(rti, NULL, 0));
    assert_null_refused(rti_synchronize(rti, NULL, 0));
    assert_unharmed();
}
END_TEST

START_TEST(a_null_place_for_the_result_is_refused)
{
    rti_federate *rti = set_up();
    assert_null_refused(rti_list_federations(rti, NULL, NULL));
    assert_null_refused(rti_next_event(rti, 0, NULL));
    assert_null_refused(rti_event_descriptor(rti, NULL));
    assert_null_refused(rti_find_object_class(rti, "Vehicle", NULL));
    assert_null_refused(rti_find_attribute(rti, member->vehicle, "fuel", NULL));
    assert_null_refused(rti_find_interaction_class(rti, "Ping", NULL));
    assert_null_refused(rti_find_parameter(rti, member->ping, "text", NULL));
    assert_null_refused(rti_find_object(rti, "car", NULL));
    assert_null_refused(rti_find_federate(rti, "a", NULL));
    assert_null_refused(rti_object_class_name(rti, member->vehicle, NULL));
    assert_null_refused(rti_attribute_name(rti, member->vehicle, member->fuel, NULL));
    assert_null_refused(rti_interaction_class_name(rti, member->ping, NULL));
    assert_null_refused(rti_parameter_name(rti, member->ping, member->ping_text, NULL));
    assert_null_refused(rti_object_name(rti, car, NULL));
    assert_null_refused(rti_federate_name(rti, (rti_federate_handle){1}, NULL));
    assert_null_refused(rti_own_handle(rti, NULL));
    assert_null_refused(rti_known_class(rti, car, NULL));
    assert_null_refused(rti_list_attributes(rti, member->vehicle, NULL, 0, NULL));
    assert_null_refused(rti_list_parameters(rti, member->ping, NULL, 0, NULL));
    assert_null_refused(rti_register_object(rti, member->vehicle, NULL, NULL));
    assert_null_refused(rti_query_time(rti, NULL));
    assert_null_refused(rti_query_lookahead(rti, NULL));
    assert_null_refused(rti_query_galt(rti, NULL));
    assert_null_refused(rti_query_lits(rti, NULL));
    assert_null_refused(rti_step_time(rti, 1, NULL));
    assert_null_refused(rti_query_step(rti, NULL));
    assert_unharmed();
}
END_TEST

START_TEST(a_null_array_with_a_length_is_refused)
{
    rti_federate *rti = set_up();
    rti_object_class vehicle = member->vehicle;
    rti_send_options tagged = {.tag = {NULL, 1}};
    rti_create_options creation = {.federation = "another",
                                   .fom_texts = (rti_fom_text[]){{"text", NULL, 1}, {0}}};
    assert_null_refused(rti_create_federation(rti, &creation));
    assert_null_refused(rti_publish_attributes(rti, vehicle, NULL, 1));
    assert_null_refused(rti_unpublish_attributes(rti, vehicle, NULL, 1));
    assert_null_refused(rti_subscribe_attributes(rti, vehicle, NULL, 1));
    assert_null_refused(rti_unsubscribe_attributes(rti, vehicle, NULL, 1));
    assert_null_refused(rti_list_attributes(rti, vehicle, NULL, 1, &count));
    assert_null_refused(rti_list_parameters(rti, member->ping, NULL, 1, &count));
    assert_null_refused(rti_update_object(rti, car, NULL, 1, NULL));
    assert_null_refused(
        rti_update_object(rti, car, &(rti_attribute_value){member->fuel, NULL, 1}, 1, NULL));
    assert_null_refused(rti_delete_object(rti, car, &tagged));
    assert_null_refused(rti_send_interaction(rti, member->ping, NULL, 1, NULL));
    assert_null_refused(rti_send_interaction(rti, member->ping, NULL, 0, &tagged));
    assert_null_refused(send_note(member, NULL, 1));
    assert_null_refused(rti_request_object_update(rti, car, NULL, 1, NULL));
    assert_null_refused(rti_request_class_update(rti, vehicle, NULL, 1, NULL));
    assert_null_refused(rti_request_class_update(rti, vehicle, &member->fuel, 1, &tagged.tag));
    assert_null_refused(rti_set_attribute_order(rti, car, NULL, 1, RTI_ORDER_RECEIVE));
    assert_null_refused(rti_register_sync(rti, "a", &(rti_sync_options){.tag = tagged.tag}));
    assert_null_refused(rti_register_sync(rti, "a", &(rti_sync_options){.federate_count = 1}));
    assert_unharmed();
}
END_TEST

START_TEST(a_null_array_of_no_length_is_empty)
{
    rti_federate *rti = set_up();
    assert_all(RTI_OK, rti_publish_attributes(rti, member->vehicle, NULL, 0),
               rti_unpublish_attributes(rti, member->vehicle, NULL, 0),
               rti_subscribe_attributes(rti, member->vehicle, NULL, 0),
               rti_unsubscribe_attributes(rti, member->vehicle, NULL, 0),
               rti_update_object(rti, car, NULL, 0, NULL),
               rti_send_interaction(rti, member->ping, NULL, 0, NULL), send_note(member, NULL, 0),
               rti_request_object_update(rti, car, NULL, 0, NULL),
               rti_set_attribute_order(rti, car, NULL, 0, RTI_ORDER_RECEIVE));
    assert_unharmed();
}
END_TEST

START_TEST(a_list_stops_at_its_capacity_and_tells_its_length)
{
    rti_federate *rti = set_up();
    rti_attribute attributes[3] = {0};
    assert_ok(member, rti_list_attributes(rti, member->vehicle, attributes, 2, &count));
    ck_assert_uint_eq(count, 3); /* the privilege, fuel and position */
    ck_assert(attributes[0].id && attributes[1].id && !attributes[2].id);
}
END_TEST

static const uint32_t unknown_ids[] = {0, 1000, UINT32_MAX};

START_TEST(an_unknown_class_handle_is_refused)
{
    rti_federate *rti = set_up();
    rti_object_class kind = {unknown_ids[_i]};
    rti_interaction_class sort = {unknown_ids[_i]};
    const rti_attribute *fuel = &member->fuel;
    assert_all(RTI_OBJECT_CLASS_NOT_DEFINED, rti_publish_attributes(rti, kind, fuel, 1),
               rti_unpublish_attributes(rti, kind, fuel, 1), rti_unpublish_object_class(rti, kind),
               rti_subscribe_attributes(rti, kind, NULL, 0),
               rti_unsubscribe_attributes(rti, kind, fuel, 1),
               rti_unsubscribe_object_class(rti, kind),
               rti_register_object(rti, kind, NULL, &object),
               rti_request_class_update(rti, kind, fuel, 1, NULL));
    assert_all(RTI_INVALID_OBJECT_CLASS_HANDLE, rti_find_attribute(rti, kind, "fuel", &attribute),
               rti_object_class_name(rti, kind, &name), rti_attribute_name(rti, kind, *fuel, &name),
               rti_list_attributes(rti, kind, NULL, 0, &count));
    assert_all(RTI_INTERACTION_CLASS_NOT_DEFINED, rti_publish_interaction(rti, sort),
               rti_unpublish_interaction(rti, sort), rti_subscribe_interaction(rti, sort),
               rti_unsubscribe_interaction(rti, sort),
               rti_send_interaction(rti, sort, NULL, 0, NULL),
               rti_set_interaction_order(rti, sort, RTI_ORDER_RECEIVE));
    assert_all(RTI_INVALID_INTERACTION_CLASS_HANDLE,
               rti_find_parameter(rti, sort, "text", &parameter),
               rti_interaction_class_name(rti, sort, &name),
               rti_parameter_name(rti, sort, member->ping_text, &name),
               rti_list_parameters(rti, sort, NULL, 0, &count));
    assert_unharmed();
}
END_TEST

START_TEST(any_other_unknown_handle_is_refused)
{
    rti_federate *rti = set_up();
    uint32_t id = unknown_ids[_i];
    rti_attribute odd = {id};
    rti_object ghost = {id};
    assert_all(RTI_ATTRIBUTE_NOT_DEFINED, rti_publish_attributes(rti, member->vehicle, &odd, 1),
               rti_unpublish_attributes(rti, member->vehicle, &odd, 1),
               rti_subscribe_attributes(rti, member->vehicle, &odd, 1),
               rti_unsubscribe_attributes(rti, member->vehicle, &odd, 1),
               rti_update_object(rti, car, &(rti_attribute_value){odd, "", 0}, 1, NULL),
               rti_request_object_update(rti, car, &odd, 1, NULL),
               rti_request_class_update(rti, member->vehicle, &odd, 1, NULL),
               rti_set_attribute_order(rti, car, &odd, 1, RTI_ORDER_RECEIVE));
    assert_all(RTI_OBJECT_INSTANCE_NOT_KNOWN, rti_update_object(rti, ghost, NULL, 0, NULL),
               rti_delete_object(rti, ghost, NULL), rti_object_name(rti, ghost, &name),
               rti_known_class(rti, ghost, &object_class),
               rti_request_object_update(rti, ghost, &member->fuel, 1, NULL),
               rti_set_attribute_order(rti, ghost, &member->fuel, 1, RTI_ORDER_RECEIVE));
    assert_all(RTI_INVALID_ATTRIBUTE_HANDLE, rti_attribute_name(rti, member->vehicle, odd, &name));
    assert_all(RTI_INVALID_PARAMETER_HANDLE,
               rti_parameter_name(rti, member->ping, (rti_parameter){id}, &name));
    assert_all(
        RTI_INTERACTION_PARAMETER_NOT_DEFINED,
        rti_send_interaction(rti, member->ping, &(rti_parameter_value){{id}, "", 0}, 1, NULL));
    assert_all(RTI_INVALID_FEDERATE_HANDLE,
               rti_federate_name(rti, (rti_federate_handle){id}, &name));
    assert_all(RTI_INVALID_MESSAGE_RETRACTION_HANDLE, rti_retract(rti, (rti_retraction){{id}, 1}),
               rti_retract(rti, (rti_retraction){{1}, id}));
    assert_unharmed();
}
END_TEST

START_TEST(a_value_outside_its_enum_is_refused)
{
    const int values[] = {-1, 7, 256 + 1};
    rti_federate *rti = set_up();
    for (size_t i = 0; i < ARRAY_LENGTH(values); i++) {
        rti_time odd = {.type = values[i], .integer = 5};
        assert_all(RTI_INVALID_RESIGN_ACTION, rti_resign(rti, values[i]));
        assert_all(RTI_INVALID_ORDER_TYPE, rti_set_interaction_order(rti, member->ping, values[i]),
                   rti_set_attribute_order(rti, car, &member->fuel, 1, values[i]));
        assert_all(RTI_COULD_NOT_CREATE_LOGICAL_TIME_FACTORY,
                   rti_create_federation(
                       rti, &(rti_create_options){.federation = "b", .time_type = values[i]}),
                   rti_join(rti, &(rti_join_options){.federation = "b", .time_type = values[i]}));
        assert_all(RTI_INVALID_LOGICAL_TIME, rti_advance(rti, odd),
                   rti_delete_object(rti, car, &(rti_send_options){.time = odd}));
        assert_all(RTI_INVALID_LOOKAHEAD, rti_set_lookahead(rti, odd));
    }
    assert_unharmed();
}
END_TEST

/* Nothing may be read from the data, and no sum may wrap. */
START_TEST(a_size_beyond_reason_is_refused)
{
    rti_federate *rti = set_up();
    rti_bytes huge = {"", SIZE_MAX};
    rti_attribute_value halves[] = {{member->fuel, "", SIZE_MAX / 2 + 1},
                                    {member->position, "", SIZE_MAX / 2 + 1}};
    rti_create_options creation = {.federation = "another",
                                   .fom_texts = (rti_fom_text[]){{"text", "", SIZE_MAX}, {0}}};
    assert_all(RTI_LIMIT_EXCEEDED, send_note(member, "", SIZE_MAX),
               rti_update_object(rti, car, halves, 2, NULL),
               rti_update_object(rti, car, halves, SIZE_MAX, NULL),
               rti_delete_object(rti, car, &(rti_send_options){.tag = huge}),
               rti_request_object_update(rti, car, &member->fuel, 1, &huge),
               rti_register_sync(rti, "a", &(rti_sync_options){.tag = huge}),
               rti_create_federation(rti, &creation));
    assert_unharmed();
}
END_TEST

void add_tests(TCase *tests)
{
    add_fixture(tests);
    tcase_add_test(tests, every_function_takes_a_null_federate);
    tcase_add_test(tests, every_service_says_which_step_comes_first);
    tcase_add_test(tests, a_null_name_is_refused);
    tcase_add_test(tests, a_null_place_for_the_result_is_refused);
    tcase_add_test(tests, a_null_array_with_a_length_is_refused);
    tcase_add_test(tests, a_null_array_of_no_length_is_empty);
    tcase_add_test(tests, a_list_stops_at_its_capacity_and_tells_its_length);
    tcase_add_loop_test(tests, an_unknown_class_handle_is_refused, 0, ARRAY_LENGTH(unknown_ids));
    tcase_add_loop_test(tests, any_other_unknown_handle_is_refused, 0, ARRAY_LENGTH(unknown_ids));
    tcase_add_test(tests, a_value_outside_its_enum_is_refused);
    tcase_add_test(tests, a_size_beyond_reason_is_refused);
}
