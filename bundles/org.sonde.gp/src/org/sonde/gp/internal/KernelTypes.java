package org.sonde.gp.internal;

import java.util.List;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.KernelType;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/** The built-in kernels as the extension registry sees them. */
public final class KernelTypes {
    private KernelTypes() {}

    private abstract static class WithoutOptions implements KernelType {
        private final String summary;
        private final Kernel kernel;

        WithoutOptions(String summary, Kernel kernel) {
            this.summary = summary;
            this.kernel = kernel;
        }

        @Override
        public String summary() {
            return summary;
        }

        @Override
        public List<Kernel> create(Settings settings) {
            return List.of(kernel);
        }
    }

    /** {@code exponential}. */
    public static final class Exponential extends WithoutOptions {
        public Exponential() {
            super("For rough outputs: continuous, but not differentiable.", Kernels.matern(0.5));
        }
    }

    /** {@code matern32}. */
    public static final class Matern32 extends WithoutOptions {
        public Matern32() {
            super("For outputs that are differentiable only once.", Kernels.matern(1.5));
        }
    }

    /** {@code matern52}. */
    public static final class Matern52 extends WithoutOptions {
        public Matern52() {
            super("For smooth outputs.", Kernels.matern(2.5));
        }
    }

    /** {@code gaussian}. */
    public static final class Gaussian extends WithoutOptions {
        public Gaussian() {
            super("For outputs known to be infinitely smooth; overconfident on any other.", Kernels.gaussian());
        }
    }

    /** {@code matern}. */
    public static final class Matern implements KernelType {
        private static final Option<Double> NU = Option.optional(
                "nu",
                ValueTypes.NUMBER.where(nu -> nu >= 0.05 && nu <= Kernels.LARGEST_NU, "a number from 0.05 to 100"),
                "The smoothness. Without it, the likeliest of 1/2, 3/2, 5/2, 7/2 and 9/2 is taken.");

        @Override
        public String summary() {
            return "The Matern kernel of any smoothness.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(NU);
        }

        @Override
        public List<Kernel> create(Settings settings) {
            return Lists.map(settings.find(NU).map(List::of).orElse(List.of(0.5, 1.5, 2.5, 3.5, 4.5)), Kernels::matern);
        }
    }

    /** {@code intrinsic}. */
    public static final class Intrinsic implements KernelType {
        private static final Option<Double> POWER = Option.withDefault(
                "power",
                ValueTypes.NUMBER.where(Kernels::isIntrinsicPower, "a number between 0 and 6, other than 2 and 4"),
                "3",
                "The power of the distance: 1 for a rough output, 3 or 5 for a smooth one.");

        @Override
        public String summary() {
            return "Intrinsic kriging, for outputs that do not return to a mean.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(POWER);
        }

        @Override
        public List<Kernel> create(Settings settings) {
            return List.of(Kernels.intrinsic(settings.get(POWER)));
        }
    }
}
