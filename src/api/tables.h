// Reading and filling Lua tables.
#pragma once

#include "api/handle.h"

#include <stdbool.h>

// The raw length of a table, but no further than its first hole, which counts. `#` is no measure to
// allocate by: a table of sixty items can have a length of 2^60.
size_t api_list_length(lua_State *L, int index);

// Reads a sequence of `count` numbers. Raises if there are fewer.
void api_floats(lua_State *L, int index, float *values, int count);
void api_push_floats(lua_State *L, const float *values, int count);

// Fields of the table at `table`. A nil field gives the fallback; a wrong type raises.
double api_number_field(lua_State *L, int table, const char *name, double fallback);
int api_integer_field(lua_State *L, int table, const char *name, int fallback);
bool api_boolean_field(lua_State *L, int table, const char *name, bool fallback);
// Pushes the string, or nil. It lives as long as it is left on the stack.
const char *api_string_field(lua_State *L, int table, const char *name, const char *fallback);
// The position of the field's value in `options`, which ends with NULL. A nil field gives 0.
int api_option_field(lua_State *L, int table, const char *name, const char *const options[]);
// False, leaving `values` alone, for a nil field.
bool api_floats_field(lua_State *L, int table, const char *name, float *values, int count);
// NULL for a field that is nil or false.
void *api_object_field(lua_State *L, int table, const char *name, const ApiType *type);

// These set a field of the table on top of the stack.
void api_set_number(lua_State *L, const char *name, double value);
void api_set_integer(lua_State *L, const char *name, lua_Integer value);
void api_set_boolean(lua_State *L, const char *name, bool value);
void api_set_string(lua_State *L, const char *name, const char *value);
void api_set_floats(lua_State *L, const char *name, const float *values, int count);
