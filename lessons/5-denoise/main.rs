use shadow_lessons::*;
fn main() -> std::process::ExitCode {
    let stage = Stage::Denoise;
    Lesson::new(stage)
        .notes(Step::new("Notes", stage.notes()))
        .finished(Step::new("Finished", stage.finished()).look("Look"))
        .run()
}
