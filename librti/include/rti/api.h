/* Linkage of the public functions. */
#ifndef RTI_API_H
#define RTI_API_H

#if defined(__GNUC__)
#define RTI_VISIBLE __attribute__((visibility("default")))
#define RTI_PRINTF(format_at, values_at) __attribute__((format(printf, format_at, values_at)))
#else
#define RTI_VISIBLE
#define RTI_PRINTF(format_at, values_at)
#endif

/* The last value of each enum that can grow, and never used. Without it, C++ would not allow the
 * values that a later release adds. */
#define RTI_ENUM_ROOM 0x7fffffff

#ifdef __cplusplus
#define RTI_API extern "C" RTI_VISIBLE
#else
#define RTI_API RTI_VISIBLE
#endif

#endif
