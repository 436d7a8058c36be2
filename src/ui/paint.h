// Free drawing during a frame, at positions in the window. Inside a container it is clipped and scrolls
// with it; outside any, it lies behind all panels. A rectangle is x, y, width, height.
#pragma once

#include "ui/ui.h"

#ifdef __cplusplus
extern "C" {
#endif

#include "gpu/texture.h"

// Filled when `thickness` is 0.
void paint_rectangle(const float rectangle[4], const float color[4], float rounding, float thickness);

// A line through `count` points, each an x and a y.
void paint_line(const float *points, int count, const float color[4], float thickness);

// `pivot` is the point of the text's box, from 0 to 1, that lies at `position`.
void paint_text(const char *text, const float position[2], const float pivot[2], const float color[4],
                UiFont font);

// `uv` holds the texture coordinates of the top left and bottom right corners.
void paint_image(Texture *texture, const float rectangle[4], const float uv[4], float rounding);

// The width of one line of text.
float paint_measure(const char *text, UiFont font);

#ifdef __cplusplus
}
#endif
