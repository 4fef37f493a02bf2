// Nothing to do: OpenGL stores gl_FragCoord.z in the depth texture by itself.
void main() {}
