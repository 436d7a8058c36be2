// What the bindings of the panel share: modules ui, widgets and paint.
#pragma once

#include "api/binding.h"

// By UiFont, and ending with NULL.
extern const char *const API_FONT_NAMES[];

// Raises unless a frame is being laid out.
void api_check_frame(lua_State *L);

// Checks the frame and gives argument 1, which must be a string that is not empty.
const char *api_widget_id(lua_State *L);

// Dear ImGui aborts on numbers that are not finite or far out. A script's values reach the panel, where an
// error would end the viewer, so they are not refused: NaN becomes 0, and the rest are held to a million.
float api_tame(double value);
void api_tame_floats(lua_State *L, int index, float *values, int count);
float api_tame_field(lua_State *L, int table, const char *name, float fallback);
bool api_tame_floats_field(lua_State *L, int table, const char *name, float *values, int count);

// A string argument or field, left on the stack. One too long for Dear ImGui to draw is cut, and ends in "…".
const char *api_tame_text(lua_State *L, int index);
const char *api_tame_text_field(lua_State *L, int table, const char *name, const char *fallback);

// Makes the argument a table, if it was left out.
void api_optional_table(lua_State *L, int index);
