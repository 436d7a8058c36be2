// The one window of the process, with its OpenGL context, through GLFW.
//
// Every function but window_wake belongs to the main thread and needs an open window. The window lasts until
// the process ends. Its events are in platform/events.h.
#pragma once

#include "base/error.h"
#include "platform/events.h"
#include "platform/gl_loader.h"

// Opens the window and makes its OpenGL 4.1 core context current. The size is in pixels on X11, and in points
// on Wayland and macOS. With `fit` it is in points everywhere, and kept within the monitor. Gives NULL, and
// what to install or set, on failure.
GlLoader window_open(const char *title, int width, int height, bool fit, Error *error);
bool window_is_open(void);

// Sleeps until an event or window_wake, or for `seconds`. 0 only looks, and a negative number has no limit.
void window_wait(double seconds);

// Ends window_wait. Any thread may call it.
void window_wake(void);

// The size is in pixels, and 0 by 0 while the window is minimised, which Wayland does not tell. `scale` is
// pixels to a point: 2 on a HiDPI screen.
void window_size(int *width, int *height, float *scale);

// Shows what was drawn into the default framebuffer.
void window_present(void);

void window_set_title(const char *title);

// The text is valid until the next call of either function.
const char *window_clipboard(void);
void window_set_clipboard(const char *text);
