// Takes the surfaces' light apart from their colour, their coverage and the background, so that the filter leaves
// textures and outlines as they are, and estimates how noisy it is.
#include "means.glsl"

uniform float samples;
layout(location = 0) out vec4 color;
layout(location = 1) out vec4 stats; // the signal, and the variance of its mean
layout(location = 2) out vec4 shape;

vec4 surfaces_at(ivec2 pixel) {
    return coverage_at(pixel) > 1e-5 ? max(texelFetch(source, pixel, 0) - background_at(pixel), 0.0) : vec4(0.0);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float spread = 0.0, weights = 0.0;
    for (int i = 0; i < 9; i++) {
        ivec2 offset = ivec2(i % 3, i / 3) - 1, at = within(pixel + offset);
        float weight = exp2(-float(abs(offset.x) + abs(offset.y)));
        spread += weight * max(texelFetch(colors, at, 0).a - square(signal_of(surfaces_at(at))) / coverage_at(at), 0.0);
        weights += weight * coverage_at(at);
    }
    vec4 tint = tint_at(pixel);
    color = surfaces_at(pixel) / tint;
    shape = texelFetch(shapes, pixel, 0) / tint.a;
    // Evenly spread samples converge faster than independent ones would.
    float variance = spread / weights * pow(max(samples * tint.a, 1.0), -1.2);
    stats = vec4(signal_of(color), variance / square(luminance(tint.rgb) / tint.a), 0.0, 0.0);
}
