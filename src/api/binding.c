#include "api/binding.h"

#include <limits.h>

int api_raise(lua_State *L, const Error *error) {
    lua_pushstring(L, error->message);
    return lua_error(L);
}

int api_push_failure(lua_State *L, const char *cause) {
    lua_pushnil(L);
    lua_pushstring(L, cause);
    return 2;
}

int api_check_int(lua_State *L, int index) {
    lua_Integer value = luaL_checkinteger(L, index);
    return value > INT_MAX ? INT_MAX : value < INT_MIN ? INT_MIN : (int)value;
}
