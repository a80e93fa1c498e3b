<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="kernels" name="Sonde Kernels" schema="schema/kernels.exsd"/>
  <extension point="org.sonde.gp.kernels">
    <kernel id="exponential" class="org.sonde.gp.internal.KernelTypes$Exponential"/>
    <kernel id="matern32" class="org.sonde.gp.internal.KernelTypes$Matern32"/>
    <kernel id="matern52" class="org.sonde.gp.internal.KernelTypes$Matern52"/>
    <kernel id="matern" class="org.sonde.gp.internal.KernelTypes$Matern"/>
    <kernel id="gaussian" class="org.sonde.gp.internal.KernelTypes$Gaussian"/>
    <kernel id="intrinsic" class="org.sonde.gp.internal.KernelTypes$Intrinsic"/>
  </extension>
</plugin>
