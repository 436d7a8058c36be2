// The bridge to Dear ImGui: frames and input. Widgets are in widgets.h, and free drawing in paint.h.
//
// Lengths are in points, which are `scale` pixels each, and must be finite.
// Colours are display-encoded RGBA from 0 to 1.
// Everything needs the window's OpenGL context to be current.
#pragma once

#ifdef __cplusplus
extern "C" {
#endif

#include "platform/window.h"

typedef enum { UI_FONT_TEXT, UI_FONT_STRONG, UI_FONT_CODE, UI_FONT_COUNT } UiFont;

// Each path is NULL for a small built-in font, or names one of the system's TrueType or OpenType fonts:
// Dear ImGui trusts all that follows a file's first bytes.
bool ui_start(const char *const font_paths[UI_FONT_COUNT], Error *error);
bool ui_is_started(void);

// Dear ImGui sees states, not events: a frame must pass between two events of one button or key.
void ui_feed(const Event *event);

// `width` and `height` are the framebuffer's, in pixels, and `seconds` have passed since the last frame.
void ui_begin_frame(int width, int height, float scale, float seconds);
bool ui_in_frame(void);

// Keeps a reference to a shared object until the frame has ended.
void ui_hold_for_frame(void *shared);

// With `draw`, paints the frame into the framebuffer that is bound.
void ui_end_frame(bool draw);

// What the widgets claim for themselves, as of this frame.
typedef struct {
    bool pointer; // it is over a panel, or drags a widget
    bool typing;  // a text field has the keyboard
    bool active;  // a widget is being held or typed into
    bool popup;   // a menu or dialog is open
} UiClaims;
UiClaims ui_claims(void);

#ifdef __cplusplus
}
#endif
