#include "lib/packing.glsl"

out vec4 FragColor;

void main() {
    FragColor = pack(gl_FragCoord.z);
}
