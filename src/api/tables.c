#include "api/tables.h"

#include <limits.h>
#include <string.h>

size_t api_list_length(lua_State *L, int index) {
    index = lua_absindex(L, index);
    size_t length = 0, claimed = lua_rawlen(L, index);
    for (bool more = true; more && length < claimed; lua_pop(L, 1))
        more = lua_rawgeti(L, index, (lua_Integer)++length) != LUA_TNIL;
    return length;
}

void api_floats(lua_State *L, int index, float *values, int count) {
    index = lua_absindex(L, index);
    luaL_checktype(L, index, LUA_TTABLE);
    for (int i = 0; i < count; i++) {
        if (lua_geti(L, index, i + 1) != LUA_TNUMBER)
            luaL_error(L, "expected %d numbers, but item %d is %s", count, i + 1, luaL_typename(L, -1));
        values[i] = (float)lua_tonumber(L, -1);
        lua_pop(L, 1);
    }
}

void api_push_floats(lua_State *L, const float *values, int count) {
    lua_createtable(L, count, 0);
    for (int i = 0; i < count; i++) {
        lua_pushnumber(L, values[i]);
        lua_rawseti(L, -2, i + 1);
    }
}

// Pushes the field and returns true, or pushes nothing if it is nil.
static bool push_field(lua_State *L, int table, const char *name, int expected) {
    int found = lua_getfield(L, table, name);
    if (found == LUA_TNIL) {
        lua_pop(L, 1);
        return false;
    }
    if (found != expected)
        luaL_error(L, "%s: expected a %s, got %s", name, lua_typename(L, expected), lua_typename(L, found));
    return true;
}

double api_number_field(lua_State *L, int table, const char *name, double fallback) {
    if (!push_field(L, table, name, LUA_TNUMBER))
        return fallback;
    double value = lua_tonumber(L, -1);
    lua_pop(L, 1);
    return value;
}

int api_integer_field(lua_State *L, int table, const char *name, int fallback) {
    double value = api_number_field(L, table, name, fallback);
    if (!(value >= INT_MIN && value <= INT_MAX) || value != (int)value)
        luaL_error(L, "%s: expected a whole number, got %f", name, value);
    return (int)value;
}

bool api_boolean_field(lua_State *L, int table, const char *name, bool fallback) {
    if (!push_field(L, table, name, LUA_TBOOLEAN))
        return fallback;
    bool value = lua_toboolean(L, -1);
    lua_pop(L, 1);
    return value;
}

const char *api_string_field(lua_State *L, int table, const char *name, const char *fallback) {
    if (push_field(L, table, name, LUA_TSTRING))
        return lua_tostring(L, -1);
    lua_pushnil(L);
    return fallback;
}

int api_option_field(lua_State *L, int table, const char *name, const char *const options[]) {
    const char *value = api_string_field(L, table, name, options[0]);
    int position = 0;
    while (options[position] && strcmp(value, options[position]) != 0)
        position++;
    if (!options[position])
        luaL_error(L, "%s: unknown value '%s'", name, value);
    lua_pop(L, 1);
    return position;
}

bool api_floats_field(lua_State *L, int table, const char *name, float *values, int count) {
    if (!push_field(L, table, name, LUA_TTABLE))
        return false;
    api_floats(L, -1, values, count);
    lua_pop(L, 1);
    return true;
}

void *api_object_field(lua_State *L, int table, const char *name, const ApiType *type) {
    lua_getfield(L, table, name);
    void *object = api_test(L, -1, type);
    if (!object && lua_toboolean(L, -1))
        luaL_error(L, "%s: expected a %s, got %s", name, type->name, luaL_typename(L, -1));
    lua_pop(L, 1);
    return object;
}

void api_set_number(lua_State *L, const char *name, double value) {
    lua_pushnumber(L, value);
    lua_setfield(L, -2, name);
}

void api_set_integer(lua_State *L, const char *name, lua_Integer value) {
    lua_pushinteger(L, value);
    lua_setfield(L, -2, name);
}

void api_set_boolean(lua_State *L, const char *name, bool value) {
    lua_pushboolean(L, value);
    lua_setfield(L, -2, name);
}

void api_set_string(lua_State *L, const char *name, const char *value) {
    lua_pushstring(L, value);
    lua_setfield(L, -2, name);
}

void api_set_floats(lua_State *L, const char *name, const float *values, int count) {
    api_push_floats(L, values, count);
    lua_setfield(L, -2, name);
}
