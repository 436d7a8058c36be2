// What the bindings that reach OpenGL share.
#pragma once

#include "api/binding.h"
#include "gpu/target.h"
#include "platform/gl_loader.h"

// Raises if the other kind of OpenGL context has been made. A process has one, which all its objects are in.
void api_check_context(lua_State *L, bool for_window);

// Pushes the loader of the context that has just been made; for NULL, nil and the cause. Returns how many.
int api_push_loader(lua_State *L, GlLoader loader, const Error *error);
GlLoader api_check_loader(lua_State *L, int index);

// Raises unless the device has been started.
void api_need_device(lua_State *L);

// A field { x, y, width, height }, or all zero where it is nil.
Rectangle api_rectangle_field(lua_State *L, int table, const char *name);
