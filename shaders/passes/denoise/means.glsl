// What the noise filter knows of a pixel, from the means that gather.glsl keeps over the samples.
#include "signal.glsl"

uniform sampler2D source;
// A sample that met no surface adds only its light, in `backgrounds`.
uniform sampler2D colors;      // colour; the square of the signal
uniform sampler2D shapes;      // normal; depth
uniform sampler2D backgrounds; // light; coverage by surfaces
uniform float background_alpha;

ivec2 within(ivec2 pixel) { return clamp(pixel, ivec2(0), textureSize(source, 0) - 1); }

float coverage_at(ivec2 pixel) { return max(texelFetch(backgrounds, pixel, 0).a, 1e-6); }

vec4 tint_at(ivec2 pixel) { return vec4(max(texelFetch(colors, pixel, 0).rgb, 1e-6), coverage_at(pixel)); }

vec4 background_at(ivec2 pixel) {
    vec4 mean = texelFetch(backgrounds, pixel, 0);
    return vec4(mean.rgb, background_alpha * (1.0 - mean.a));
}
