// Pass 3: from linear light to what a monitor expects.
out vec4 FragColor;

uniform sampler2D screenTexSampler;
uniform float gamma;  // 1 for the views that are data

void main() {
    vec3 color = texelFetch(screenTexSampler, ivec2(gl_FragCoord.xy), 0).rgb;
    FragColor = vec4(gamma == 1.0 ? color : pow(max(color, 0.0), vec3(1.0 / gamma)), 1.0);
}
