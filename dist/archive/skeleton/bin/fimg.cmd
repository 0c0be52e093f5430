@echo off
rem The fimg command on Windows. It needs Java 17 or later, and FreeImage.dll on the PATH or named by FIMG_LIBRARY.
setlocal
set "FIMG_TOP=%~dp0.."
set "FIMG_JAVA=java.exe"
if defined JAVA_HOME set "FIMG_JAVA=%JAVA_HOME:"=%\bin\java.exe"

rem Java before 17 refuses one of these options.
"%FIMG_JAVA%" "@%FIMG_TOP%\libexec\jvm.options" -version >nul 2>&1
if %errorlevel% neq 0 (
  echo fimg: Java 17 or later is needed; put java on the PATH, or set JAVA_HOME 1>&2
  exit /b 1
)

"%FIMG_JAVA%" "@%FIMG_TOP%\libexec\jvm.options" %FIMG_JAVA_OPTS% -cp "%FIMG_TOP%\libexec\fimg-cli.jar;%FIMG_TOP%\lib\*" dev.fimg.cli.Main %*
exit /b %errorlevel%
