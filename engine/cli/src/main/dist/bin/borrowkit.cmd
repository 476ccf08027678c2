@echo off
rem Starts Borrowkit. JAVA_HOME chooses the Java runtime; JAVA_OPTS adds options, such as -Xmx4g.
setlocal
set "BORROWKIT_JAVA=java"
if defined JAVA_HOME set "BORROWKIT_JAVA=%JAVA_HOME%\bin\java"
"%BORROWKIT_JAVA%" -XX:+UseSerialGC -Xms48m %JAVA_OPTS% "-Dborrowkit.home=%~dp0.." -cp "%~dp0..\lib\*" org.borrowkit.cli.internal.Main %*
exit /b %ERRORLEVEL%
