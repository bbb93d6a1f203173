<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Faults and names. Layout is the formatter's job. -->
<module name="Checker">
  <module name="FileLength">
    <property name="max" value="400" />
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport" />
    <module name="RedundantImport" />
    <module name="UnusedImports" />
    <module name="UnusedLocalVariable" />
    <module name="TypeName" />
    <module name="MethodName" />
    <module name="ConstantName" />
    <module name="MemberName" />
    <module name="ParameterName" />
    <module name="LocalVariableName" />
    <module name="RecordComponentName" />
    <module name="NeedBraces" />
    <module name="EmptyCatchBlock" />
    <module name="EmptyStatement" />
    <module name="EqualsHashCode" />
    <module name="FallThrough" />
    <module name="StringLiteralEquality" />
    <module name="SimplifyBooleanExpression" />
    <module name="SimplifyBooleanReturn" />
    <module name="MultipleVariableDeclarations" />
    <module name="ModifierOrder" />
    <module name="FinalClass" />
    <module name="HideUtilityClassConstructor" />
    <module name="OneTopLevelClass" />
    <module name="InvalidJavadocPosition" />
    <module name="TodoComment" />
    <module name="MethodLength">
      <property name="max" value="70" />
    </module>
    <module name="ParameterNumber">
      <property name="ignoreOverriddenMethods" value="true" />
    </module>
  </module>
</module>
