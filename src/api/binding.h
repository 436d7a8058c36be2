// What the Lua bindings share. Modules below this layer return errors; bindings raise them.
//
// Each file in modules/ defines `int api_open_NAME(lua_State *)` and is loaded by
// `require "moonglade.core.NAME"`. These modules are private: lua/moonglade/ builds the public
// interface on them.
#pragma once

#include "api/call.h"
#include "api/handle.h"
#include "api/tables.h"
#include "base/error.h"

// Raises the message as it is, with no Lua position before it.
int api_raise(lua_State *L, const Error *error);

// Pushes nil and the cause. Returns 2.
int api_push_failure(lua_State *L, const char *cause);

// An integer argument. One beyond an int gives the nearest, which the module's own limits then refuse.
int api_check_int(lua_State *L, int index);

// Handles that cross between modules.
extern const ApiType API_PICTURE;  // Picture, from modules/picture.c
extern const ApiType API_GEOMETRY; // Geometry, from modules/geometry.c
extern const ApiType API_TEXTURE;  // Texture, from modules/texture.c
extern const ApiType API_PROGRAM;  // Program, from modules/gpu.c
