import { attempt, ShearLagError } from "../../core/errors";
import { perObject } from "../../core/memo";
import { isPrism } from "../../core/wall/levels/stages";
import { describeAsText } from "../../core/wall/writeDescription";
import type { Study } from "../../core/width/sweep";
import { runJob } from "../../functions/jobs/runner";
import { QUESTIONS, type Answer, type Question } from "../../functions/jobs/study/questions";
import { studyJob, unpacked } from "../../functions/jobs/studyJob";

// A plain wall is solved on the page, as it is asked about. Any other is solved in the worker first. Answers are
// kept with their study, so none can be shown for another wall or load.

/** The questions whose answers the headline and the plan show. */
export const SECTION: readonly Question[] = ["width", "stresses", "junction", "condition"];

const answersOf = perObject((_: Study) => new Map<Question, unknown>());

export const isAnswered = (study: Study, questions: readonly Question[]): boolean =>
  isPrism(study.wall) || questions.every((question) => answersOf(study).has(question));

export function outcomeOf<Name extends Question>(study: Study, question: Name): Answer<Name> | ShearLagError {
  const answers = answersOf(study);
  if (!answers.has(question))
    answers.set(
      question,
      attempt(() => QUESTIONS[question](study)),
    );
  return answers.get(question) as Answer<Name> | ShearLagError;
}

export function answerTo<Name extends Question>(study: Study, question: Name): Answer<Name> {
  const outcome = outcomeOf(study, question);
  if (outcome instanceof ShearLagError) throw outcome;
  return outcome;
}

/** Resolves once `answerTo` can answer these at no cost. */
export async function fetchAnswers(
  study: Study,
  questions: readonly Question[],
  signal?: AbortSignal,
): Promise<void> {
  if (isAnswered(study, questions)) return;
  const { wall, loads, flange } = study;
  const answers = await runJob(
    studyJob,
    { wall: describeAsText(wall.description), loads, flange, questions },
    { signal },
  );
  questions.forEach((question, i) => answersOf(study).set(question, unpacked(answers[i])));
}
