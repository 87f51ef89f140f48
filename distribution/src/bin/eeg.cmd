@echo off
rem Starts the eeg command from the jars in ..\lib. Needs Java 17 or newer.
rem   JAVA_HOME                   the Java to use; otherwise the one on PATH
rem   JAVA_OPTS, EEG_JAVA_OPTS    options for the JVM, such as -Xmx4g
setlocal
set "EEG_JAVA=java"
if defined JAVA_HOME set "EEG_JAVA=%JAVA_HOME%\bin\java.exe"
"%EEG_JAVA%" -Xlog:disable -Dfile.encoding=UTF-8 --add-exports=java.base/jdk.internal.module=eeg.math ^
  --add-modules=ALL-DEFAULT %JAVA_OPTS% %EEG_JAVA_OPTS% -p "%~dp0..\lib" -m eeg.cli/eeg.cli.Main %*
exit /b %ERRORLEVEL%
