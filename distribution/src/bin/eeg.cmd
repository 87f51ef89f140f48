@echo off
rem Starts the eeg command from the jars in ..\lib. Needs Java 17 or newer.
rem   JAVA_HOME                   the Java to use; otherwise the one on PATH
rem   JAVA_OPTS, EEG_JAVA_OPTS    options for the JVM, such as -Xmx4g
setlocal
set "EEG_JAVA=java"
if defined JAVA_HOME set "EEG_JAVA=%JAVA_HOME%\bin\java.exe"
rem The Unix launcher beside this file gives the reason for each option.
"%EEG_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -Dfile.encoding=UTF-8 ^
  --add-exports=java.base/jdk.internal.module=eeg.math ^
  -XX:Tier4InvocationThreshold=60000 -XX:Tier4MinInvocationThreshold=3000 ^
  -XX:Tier4CompileThreshold=200000 -XX:Tier4BackEdgeThreshold=1000000 ^
  -XX:CompileCommand=quiet "-XX:CompileCommand=CompileThresholdScaling,eeg.math.SimdKernels::*,0.005" ^
  -XX:Tier3MinInvocationThreshold=2 -XX:C1MaxInlineSize=12 -XX:FreqInlineSize=60 ^
  --add-modules=ALL-DEFAULT %JAVA_OPTS% %EEG_JAVA_OPTS% -p "%~dp0..\lib" -m eeg.cli/eeg.cli.Main %*
exit /b %ERRORLEVEL%
