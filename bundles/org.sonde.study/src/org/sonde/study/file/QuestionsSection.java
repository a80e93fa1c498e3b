package org.sonde.study.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.engine.Strategy;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Defaults;
import org.sonde.design.goal.GoalType;
import org.sonde.design.posterior.Experiments;
import org.sonde.gp.Model;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Diagnostics;
import org.sonde.options.Fingerprint;
import org.sonde.options.Node;
import org.sonde.options.Settings;
import org.sonde.options.text.Spelling;
import org.sonde.study.catalog.Catalog;

/** Joins each of a study's questions to its inputs, its source and its strategy. */
record QuestionsSection(Node.Mapping root, StudyInputs inputs, Model model, Catalog catalog) {
    /** The values at which the questions hold inputs, and the settings of their tests. */
    static List<Map<Integer, Double>> settings(List<WrittenQuestion> written, List<Variables> variables) {
        List<Map<Integer, Double>> all = new ArrayList<>();
        for (int k = 0; k < written.size(); k++) {
            Variables usual = variables.get(k);
            HeldInputs held = HeldInputs.read(written.get(k), usual.space());
            all.addAll(held.settings());
            Chosen<GoalType> goal = written.get(k).goal();
            if (goal.contribution() instanceof Experiments.Source source) {
                // A goal's mistakes are reported when it is made.
                new Diagnostics()
                        .attempt(() -> source.experiments(goal.settings(), usual))
                        .ifPresent(tests -> all.addAll(tests.byInput()));
            }
        }
        return all;
    }

    /** {@code variables} has those of each question, and {@code wholes} its inputs as the runs vary them. */
    List<Asked> read(
            List<WrittenQuestion> written, List<Variables> variables, List<InputSpace> wholes, List<Run> runs) {
        List<HeldInputs> held = Lists.of(
                written.size(),
                k -> HeldInputs.read(written.get(k), variables.get(k).space()));
        Map<String, Asked> byName = new LinkedHashMap<>();
        for (int k = 0; k < written.size(); k++) {
            WrittenQuestion own = written.get(k);
            Variables usual = variables.get(k);
            Optional<Asked> source = own.source()
                    .flatMap(name -> Spelling.inAnyCase(name.value(), byName.keySet()))
                    .map(byName::get);
            Question question = new Question(
                    own,
                    usual.in(wholes.get(k)),
                    held.get(k),
                    Lists.map(held.get(k).settings(), setting -> inputs.at(own, usual.space(), setting)),
                    source.map(Asked::question),
                    Optional.empty());
            byName.put(own.name(), asked(own, question, usual, source, runs));
        }
        return List.copyOf(byName.values());
    }

    private Asked asked(
            WrittenQuestion written, Question question, Variables usual, Optional<Asked> source, List<Run> runs) {
        Chosen<GoalType> goal = written.goal();
        Settings spending = StrategySection.of(root, written);
        Defaults defaults = goal.contribution().defaults(goal.settings(), usual.in(question.space()), model);
        Chosen<CriterionType<?>> criterion = StrategySection.criterion(spending, goal, defaults, catalog);
        Strategy strategy = StrategySection.read(spending, criterion, defaults, model, question);
        Fingerprint digest = QuestionDigest.of(root, written, strategy.tolerance(), usual, runs);
        source.ifPresent(from -> digest.add(from.digest()));
        return new Asked(
                question,
                criterion,
                strategy,
                StrategySection.budget(written.common(StrategySection.KEY)),
                digest.finish(),
                0);
    }
}
