// The sRGB transfer curve of IEC 61966-2-1.
#pragma once

#include <math.h>

static inline float srgb_to_linear(float stored) {
    return stored <= 0.04045f ? stored / 12.92f : powf((stored + 0.055f) / 1.055f, 2.4f);
}

static inline float linear_to_srgb(float linear) {
    return linear <= 0.0031308F ? 12.92F * linear : 1.055F * powf(linear, 1 / 2.4F) - 0.055F;
}
