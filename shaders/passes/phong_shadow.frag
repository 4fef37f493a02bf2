// Pass 2: Phong shading, dimmed by the filter. The filter's file is pasted in after this one.
#include "lib/phong.glsl"
#include "lib/shadow.glsl"

out vec4 FragColor;

uniform bool shadowAmbient;

// region: main
void main() {
    Surface surface = shadeSurface();
    pixelWidth = surface.pixelWidth;
    float visibility = visibleShare(surface.normal, surface.faceNormal, surface.lightDir);

    // games202.md dims the ambient term too, which turns shadows pitch black.
    vec3 ambient = shadowAmbient ? surface.ambient * visibility : surface.ambient;
    FragColor = colorForView(surface.direct * visibility + ambient, visibility);
}
// endregion
