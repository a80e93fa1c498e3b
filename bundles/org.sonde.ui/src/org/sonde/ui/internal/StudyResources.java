package org.sonde.ui.internal;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.sonde.options.Place;

/** Gives study files their place in the workspace, which markers and the explorer need. */
public final class StudyResources {
    private static final String LINKED = "Linked Studies";

    private StudyResources() {}

    public static Path workspaceFolder() {
        return root().getLocation().toFile().toPath();
    }

    /** Opens a study in its editor. */
    public static IEditorPart open(IWorkbenchPage page, Path file) throws CoreException {
        IFile resource = resourceOf(file);
        IDE.setDefaultEditor(resource, Ids.EDITOR);
        ExplorePerspective.show(page, false);
        return IDE.openEditor(page, resource, Ids.EDITOR);
    }

    /**
     * The resource of a file. A folder directly in the workspace becomes a project; a file elsewhere is linked to, so
     * that nothing of Eclipse's is written among the user's files.
     */
    public static IFile resourceOf(Path file) throws CoreException {
        Path absolute = file.toAbsolutePath().normalize();
        Path folder = Place.of(absolute).folder();
        if (workspaceFolder().equals(folder.getParent()) && known(absolute).isEmpty()) {
            project(String.valueOf(folder.getFileName()));
        }
        Optional<IFile> known = known(absolute);
        if (known.isPresent()) {
            known.get().refreshLocal(IResource.DEPTH_ZERO, null);
            known.get().getParent().refreshLocal(IResource.DEPTH_ONE, null);
            return known.get();
        }
        IProject project = project(LINKED);
        IFile link = project.getFile(String.valueOf(absolute.getFileName()));
        for (int copy = 2; link.exists(); copy++) {
            link = project.getFile(copy + "-" + absolute.getFileName());
        }
        link.createLink(absolute.toUri(), IResource.NONE, null);
        return link;
    }

    /**
     * Tells Eclipse how files are encoded: its editor would save one that it had misread with its accents destroyed.
     */
    public static void declareEncodings(Map<Path, Charset> files) throws CoreException {
        for (Map.Entry<Path, Charset> file : files.entrySet()) {
            Optional<IFile> resource = known(file.getKey()).filter(IFile::exists);
            if (resource.isPresent()
                    && !resource.get().getCharset().equals(file.getValue().name())) {
                resource.get().setCharset(file.getValue().name(), null);
            }
        }
    }

    /** Lets the explorer see what has appeared beside a study. */
    public static void refreshBeside(Path file) throws CoreException {
        for (IContainer folder :
                root().findContainersForLocationURI(Place.of(file).folder().toUri())) {
            folder.refreshLocal(IResource.DEPTH_ONE, null);
        }
    }

    /**
     * Brings the projects up to date with the disk. Eclipse saves its list of their files only now and then, so after a
     * crash a project may be missing, closed or empty. It lists a folder further down when that is first expanded.
     */
    public static void restoreProjects() {
        File[] folders = workspaceFolder().toFile().listFiles();
        for (File folder : folders == null ? new File[0] : folders) {
            if (new File(folder, IProjectDescription.DESCRIPTION_FILE_NAME).isFile()) {
                try {
                    project(folder.getName()).refreshLocal(IResource.DEPTH_ONE, null);
                } catch (CoreException damaged) {
                    Platform.getLog(StudyResources.class).warn(damaged.getMessage(), damaged);
                }
            }
        }
    }

    private static Optional<IFile> known(Path file) {
        return Stream.of(root().findFilesForLocationURI(file.toUri()))
                .filter(resource -> resource.getProject().isOpen())
                .findFirst();
    }

    private static IProject project(String name) throws CoreException {
        IProject project = root().getProject(name);
        boolean created = !project.exists();
        if (created) {
            project.create(null);
        }
        project.open(null);
        if (created) {
            project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
        }
        return project;
    }

    private static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }
}
