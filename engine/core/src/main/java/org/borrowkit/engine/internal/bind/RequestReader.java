package org.borrowkit.engine.internal.bind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.borrowkit.api.FixedPrior;
import org.borrowkit.api.Hypothesis;
import org.borrowkit.api.OutcomeFactory;
import org.borrowkit.api.PriorFactory;
import org.borrowkit.api.Settings;
import org.borrowkit.api.SettingsException;
import org.borrowkit.api.measure.Measure;
import org.borrowkit.api.measure.MeasureFactory;
import org.borrowkit.engine.internal.exact.Design;
import org.borrowkit.engine.internal.shared.Decimals;
import org.borrowkit.engine.internal.shared.DecisionTables.SampleSize;
import org.borrowkit.engine.internal.shared.Failures;
import org.borrowkit.engine.internal.shared.Input;
import org.borrowkit.engine.internal.shared.Limits;
import org.borrowkit.engine.internal.shared.Problems;
import org.borrowkit.engine.internal.shared.Scalars;
import org.borrowkit.engine.internal.study.Form;
import org.borrowkit.engine.internal.study.Key;
import org.borrowkit.engine.internal.study.Section;
import org.borrowkit.engine.internal.study.StudyLayout;
import org.borrowkit.engine.internal.trial.Capability;
import org.borrowkit.engine.internal.trial.TrialModel;

/** Reads the optional parts of a study: design priors, sample size, observed data and measures. */
final class RequestReader {
  private final SettingsReader reader;
  private final Problems problems;
  private final Map<String, Configured<PriorFactory>> designPriors = new LinkedHashMap<>();
  private final List<Configured<MeasureFactory>> measures = new ArrayList<>();
  private final ObservedReader observed;
  private final EffectPriorReader effectPriors;
  private final Optional<Values> sampleSize;
  private final boolean estimation;
  private final boolean borrowing;
  private final Map<Capability, List<Input>> needs = new EnumMap<>(Capability.class);

  RequestReader(
      Section study,
      Section evaluate,
      Optional<OutcomeFactory> outcome,
      Form.Keys observedKeys,
      ObservedReader observed,
      SettingsReader reader,
      Problems problems) {
    this.reader = reader;
    this.observed = observed;
    this.problems = problems;
    evaluate.find(StudyLayout.DESIGN_PRIORS).ifPresent(this::readDesignPriors);
    effectPriors = new EffectPriorReader(evaluate, reader, problems);
    Optional<Input> effectPrior = effectPriors.input();
    estimation = flag(evaluate, StudyLayout.ESTIMATION, Capability.ESTIMATION);
    borrowing = flag(evaluate, StudyLayout.BORROWING, Capability.BORROWING);
    sampleSize =
        study
            .find(StudyLayout.SAMPLE_SIZE)
            .flatMap(input -> reader.read(input, StudyLayout.SAMPLE_SIZE_SETTINGS));
    sampleSize.ifPresent(
        values ->
            Medians.substitute(values, StudyLayout.SIZING_MEDIAN, StudyLayout.SIZING_CONTROL));
    study
        .find(StudyLayout.MEASURES)
        .map(Input::items)
        .orElse(List.of())
        .forEach(item -> reader.plugin(item, MeasureFactory.class).ifPresent(measures::add));
    study
        .find(StudyLayout.OBSERVED)
        .flatMap(input -> Section.read(input, observedKeys, problems))
        .ifPresent(
            section -> outcome.ifPresent(known -> observed.read(section, observedKeys, known)));
    evaluate
        .find(StudyLayout.DESIGN_PRIORS)
        .or(() -> effectPrior)
        .ifPresent(input -> need(Capability.AVERAGES, input));

    evaluate
        .find(StudyLayout.CONTROLS)
        .or(() -> evaluate.find(StudyLayout.CONTROL_MEDIANS))
        .ifPresent(input -> need(Capability.CONTROL_RANGE, input));
    study.find(StudyLayout.SAMPLE_SIZE).ifPresent(input -> need(Capability.SAMPLE_SIZE, input));
    study.find(StudyLayout.OBSERVED).ifPresent(input -> need(Capability.ANALYSIS, input));
    evaluate
        .find(StudyLayout.NO_CONFLICT)
        .or(() -> evaluate.find(StudyLayout.NO_CONFLICT_MEDIAN))
        .ifPresent(input -> need(Capability.CONTROL_RANGE, input));
    effectPrior.ifPresent(input -> need(Capability.EFFECT_PRIOR, input));
    sampleSize.ifPresent(this::noteSizingNeeds);
    Optional<Input> ceiling =
        evaluate
            .find(StudyLayout.CEILING)
            .filter(input -> Scalars.flag(input, problems).orElse(false));
    ceiling.ifPresent(input -> need(Capability.CEILING, input));
    if (evaluate.find(StudyLayout.DESIGN_PRIORS).isEmpty()) {
      // Assurance and the ceiling need some distribution of the control value.
      effectPrior
          .or(() -> ceiling)
          .map(
              input ->
                  input.defaultChild(
                      StudyLayout.DESIGN_PRIORS.name(), Map.of("Pooled", PriorFactory.POOLED)))
          .ifPresent(this::readDesignPriors);
    }
  }

  /** Adds a problem at each key that asks for what the design cannot do. */
  void refuseUnsupported(TrialModel trial) {
    needs.forEach(
        (capability, inputs) ->
            capability
                .whyNotIn(trial)
                .ifPresent(reason -> inputs.forEach(input -> problems.add(input, reason))));
  }

  private void need(Capability capability, Input input) {
    needs.computeIfAbsent(capability, absent -> new ArrayList<>()).add(input);
  }

  private boolean flag(Section evaluate, Key key, Capability needed) {
    Optional<Input> set =
        evaluate.find(key).filter(input -> Scalars.flag(input, problems).orElse(false));
    set.ifPresent(input -> need(needed, input));
    return set.isPresent();
  }

  private void noteSizingNeeds(Values sizing) {
    if (sizing.settings().find(StudyLayout.SIZING_CONTROL).isPresent()) {
      need(Capability.CONTROL_RANGE, sizing.inputOf(StudyLayout.SIZING_CONTROL.name()));
    }
    if (vary(sizing.settings()) == Requests.Vary.CONTROL) {
      need(Capability.CONTROL_ARM, sizing.inputOf(StudyLayout.VARY.name()));
    }
  }

  private static Requests.Vary vary(Settings sizing) {
    return Requests.Vary.valueOf(sizing.get(StudyLayout.VARY).toUpperCase(Locale.ROOT));
  }

  /** Returns the control value that the sample size is for, if the study gives a possible one. */
  Optional<Double> sizingControl(Design design) {
    return sampleSize
        .flatMap(values -> values.settings().find(StudyLayout.SIZING_CONTROL))
        .filter(design.trueValues()::contains);
  }

  Map<String, FixedPrior> designPriors(Creator creator) {
    Map<String, FixedPrior> created = new LinkedHashMap<>();
    designPriors.forEach(
        (name, prior) ->
            PluginCalls.call(prior.values(), problems, () -> designPrior(creator, prior))
                .ifPresent(fixed -> created.put(name, fixed)));
    return Collections.unmodifiableMap(created);
  }

  List<Requests.NamedMeasure> measures(Creator creator) {
    List<Requests.NamedMeasure> created = new ArrayList<>();
    for (Configured<MeasureFactory> measure : measures) {
      PluginCalls.call(measure.values(), problems, () -> create(measure, creator))
          .ifPresent(instance -> created.add(new Requests.NamedMeasure(measure.id(), instance)));
    }
    return List.copyOf(created);
  }

  /** Only a refusal stops the study. Any other fault is kept for the stage of the measures. */
  private static Measure create(Configured<MeasureFactory> measure, Creator creator) {
    creator.refuseUnknownScale(measure);
    try {
      return measure.factory().create(measure.values().settings());
    } catch (SettingsException refusal) {
      throw refusal;
    } catch (RuntimeException | Error fault) {
      return method -> {
        throw new Failures.Explained(Failures.describe(fault));
      };
    }
  }

  List<Requests.EffectPrior> effectPriors(Design design) {
    return effectPriors.priors(design);
  }

  boolean borrowing() {
    return borrowing;
  }

  boolean estimation() {
    return estimation;
  }

  boolean ceiling() {
    return needs.containsKey(Capability.CEILING);
  }

  void checkCeiling(TrialModel trial, Scenarios scenarios) {
    for (Input input : needs.getOrDefault(Capability.CEILING, List.of())) {
      trial
          .ceiling()
          .flatMap(ceiling -> ceiling.whyNot(scenarios.controls()))
          .ifPresent(reason -> problems.add(input, reason));
    }
  }

  Optional<Requests.SampleSize> sampleSize(TrialModel trial, Scenarios scenarios) {
    Design design = trial.design();
    if (sampleSize.isEmpty()) {
      return Optional.empty();
    }
    Values values = sampleSize.get();
    Medians.check(values, StudyLayout.SIZING_MEDIAN, design.controlArm(), problems);
    Settings settings = values.settings();
    Hypothesis hypothesis = design.hypothesis();
    double control = settings.find(StudyLayout.SIZING_CONTROL).orElse(design.noConflictControl());
    Optional<Double> effect =
        settings.find(StudyLayout.SIZING_EFFECT).or(() -> scenarios.powerEffect(hypothesis));
    Input effectInput = values.inputOf(StudyLayout.SIZING_EFFECT.name());
    if (!design.trueValues().contains(control)) {
      Scalars.number(
          values.inputOf(StudyLayout.SIZING_CONTROL.name()), design.trueValues(), problems);
    } else if (effect.isEmpty() || hypothesis.isNull(effect.get())) {
      problems.add(
          effectInput,
          "needs an effect "
              + (design.sign() > 0 ? "above" : "below")
              + " the margin, "
              + Decimals.exact(hypothesis.margin()));
    } else if (!hypothesis.scale().range(design.link()).contains(effect.get())
        || !design.isPossible(control, effect.get())) {
      problems.add(
          effectInput,
          "the effect "
              + Decimals.exact(effect.get())
              + (trial.can(Capability.CONTROL_RANGE)
                  ? " is impossible at the control value "
                  : " is impossible at the reference ")
              + Decimals.exact(control));
    } else {
      if (scenarios.effectIsDefault() && settings.find(StudyLayout.SIZING_EFFECT).isEmpty()) {
        problems.warn(
            SampleSize.TABLE.name(),
            "The sample size is for the default effect, "
                + Decimals.brief(effect.get())
                + ", which is the one with 80% power at the size that was entered. The answer only reflects that size. Give sample-size.effect.");
      }
      if (trial.can(Capability.CONTROL_RANGE)
          && settings.find(StudyLayout.SIZING_MEDIAN).isEmpty()) {
        values.literal().put(StudyLayout.SIZING_CONTROL.name(), control);
      }
      values.literal().put(StudyLayout.SIZING_EFFECT.name(), effect.get());
      return Optional.of(
          new Requests.SampleSize(
              settings.get(StudyLayout.TARGET_POWER), control, effect.get(), vary(settings)));
    }
    return Optional.empty();
  }

  /** Adds these parts, with their defaults, to the resolved study and its {@code evaluate}. */
  void resolve(Map<String, Object> study, Map<String, Object> evaluate) {
    if (!designPriors.isEmpty()) {
      evaluate.put(StudyLayout.DESIGN_PRIORS.name(), literals(designPriors, Configured::literal));
    }
    effectPriors.resolve(evaluate);
    evaluate.put(StudyLayout.ESTIMATION.name(), estimation);
    if (ceiling()) {
      evaluate.put(StudyLayout.CEILING.name(), true);
    }
    if (borrowing) {
      evaluate.put(StudyLayout.BORROWING.name(), true);
    }
    if (!measures.isEmpty()) {
      study.put(StudyLayout.MEASURES.name(), measures.stream().map(Configured::literal).toList());
    }
    sampleSize.ifPresent(values -> study.put(StudyLayout.SAMPLE_SIZE.name(), values.literal()));
    if (!observed.literal().isEmpty()) {
      study.put(StudyLayout.OBSERVED.name(), observed.literal());
    }
  }

  private void readDesignPriors(Input input) {
    Optional<Section> named = Section.named(input, "a map from names to priors", problems);
    int count = named.map(section -> section.children().size()).orElse(1);
    if (count < 1 || count > Limits.DESIGN_PRIORS) {
      problems.add(input, "must have from 1 to " + Limits.DESIGN_PRIORS + " priors, not " + count);
      return;
    }
    named.ifPresent(
        section ->
            section
                .children()
                .forEach(
                    (name, prior) ->
                        reader
                            .plugin(prior, PriorFactory.class)
                            .ifPresent(read -> designPriors.put(name, read))));
  }

  private static FixedPrior designPrior(Creator creator, Configured<PriorFactory> prior) {
    if (!(creator.controlPrior(prior).instance() instanceof FixedPrior fixed)) {
      throw Creator.refusal(
          prior, "adapts to the trial's data here, and a design prior must be fixed");
    }
    if (!fixed.isProper()) {
      throw Creator.refusal(prior, "is improper here, and a design prior must be proper");
    }
    return FixedPrior.lazy(
        () -> {
          if (!fixed.distribution().isProper()) {
            throw new Failures.Explained(
                "the design prior "
                    + prior.id()
                    + " is improper, though it says otherwise: its plugin must return false from"
                    + " isProper()");
          }
          return fixed.distribution();
        });
  }

  private static <T> Map<String, Object> literals(
      Map<String, T> named, Function<T, Object> literal) {
    Map<String, Object> literals = new LinkedHashMap<>();
    named.forEach((name, value) -> literals.put(name, literal.apply(value)));
    return literals;
  }
}
